package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Notes;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A Column, and what is true of its values.
 *
 * <p>Spark takes every field of a nullable struct for nullable, also where the struct is known to
 * be there. Such a value is <em>loose</em>, and {@link #exact} makes Spark see what is true. The
 * description is made only when it is asked for, because it may cost a round trip.
 */
public final class Value {
  private final Column column;
  private final Supplier<StructField> describe;
  private @Nullable StructField description;

  private boolean loose;

  /** Whether a name for the column may take metadata from it. */
  private boolean hasMetadata;

  /** Whether it has been put into a struct, an array or a map, and so is no column any more. */
  private boolean isPart;

  /** Is raised for a null where the description, which was only assumed, allows none. */
  private @Nullable Refusal doubt;

  /** Gives a column of the same type that needs no variable, if the type is not known otherwise. */
  private @Nullable Supplier<Column> sample;

  private Value(Column column, Supplier<StructField> describe) {
    this.column = column;
    this.describe = describe;
  }

  /** Returns a computed value, which is to Spark just what {@code describe} gives. */
  public static Value of(Column column, Supplier<StructField> describe) {
    return new Value(column, describe);
  }

  public static Value of(Column column, DataType type, boolean nullable) {
    return of(column, () -> new StructField("", type, nullable, Metadata.empty()));
  }

  /** Returns a stored column, field or item. */
  public static Value stored(Column column, StructField field) {
    Value value = of(column, () -> field);
    value.hasMetadata = !field.metadata().isEmpty();
    return value;
  }

  /**
   * Returns a column that is said to be like {@code field}. A null that it forbids raises {@code
   * doubt}.
   */
  public static Value assumed(Column column, StructField field, Refusal doubt) {
    Value value = stored(column, field);
    value.doubt = doubt;
    return value;
  }

  /** Returns a user's column, whose type {@code types} can learn from {@code sample}. */
  public static Value given(Column column, Supplier<Column> sample, Types types) {
    Value value = of(column, () -> types.describe(sample));
    value.hasMetadata = Nodes.mayBePath(column);
    value.sample = sample;
    return value;
  }

  /** Returns the column, which may be loose. */
  public Column column() {
    return column;
  }

  /**
   * Returns the type, the nullability, and the metadata of what the value copies. The name means
   * nothing.
   */
  public StructField description() {
    if (description == null) {
      description = describe.get();
    }
    return description;
  }

  public DataType type() {
    return description().dataType();
  }

  public boolean nullable() {
    return description().nullable();
  }

  /** Returns the column with exactly the nullability of the description. */
  public Column exact() {
    return exact("");
  }

  /** Takes the name that a refusal is to give the value. */
  private Column exact(String name) {
    if (!loose || nullable()) {
      return column;
    }
    Column filler = Constants.filler(type(), name);
    return doubt == null
        ? functions.coalesce(column, filler)
        : functions.coalesce(column, doubt.raised(), filler);
  }

  /** Returns the exact column under a name, with exactly this metadata. */
  public Column named(String name, Metadata metadata) {
    if (!metadata.isEmpty()) {
      return exact(name).as(name, metadata);
    }
    // Spark takes empty metadata for none given, and would pass the value's own on.
    return (hasMetadata ? functions.coalesce(exact(name)) : exact(name)).as(name);
  }

  /** Returns a column with this type and nullability that can be analyzed anywhere. */
  public Column sample() {
    if (sample != null) {
      return sample.get();
    }
    // A column's name and metadata may become part of a type.
    return isColumn() && !loose ? column : Types.standIn(description());
  }

  /** Returns the same values from another column, which is loose if this one is. */
  public Value from(Column other) {
    return with(other, this::description);
  }

  /** Returns the same values from another column, which Spark takes for nullable. */
  public Value fromLoose(Column other) {
    Value value = from(other);
    value.loose = true;
    return value;
  }

  private Value with(Column other, Supplier<StructField> described) {
    Value value = new Value(other, described);
    value.loose = loose;
    value.isPart = isPart;
    value.doubt = doubt;
    value.hasMetadata = hasMetadata && Nodes.mayBePath(other);
    return value;
  }

  private Value with(Column other, DataType type, boolean nullable) {
    return with(other, () -> new StructField("", type, nullable, description().metadata()));
  }

  /** Returns this value with other metadata in its description. */
  public Value noting(Supplier<Metadata> metadata) {
    return with(column, () -> new StructField("", type(), nullable(), metadata.get()));
  }

  /** Whether this is a column of the Dataset, whose name the user knows. */
  public boolean isColumn() {
    return !isPart && Nodes.isColumn(column);
  }

  /** Returns this value as a field or an item has it. */
  public Value asPart() {
    if (!isColumn()) {
      return this;
    }
    Value value = from(column);
    value.isPart = true;
    return value;
  }

  /** Returns this value in a form from which Spark takes neither a name nor metadata. */
  public Value unnamed() {
    return of(functions.coalesce(exact()), this::description);
  }

  /** Whether this is a user's column, whose description costs a round trip. */
  public boolean isGiven() {
    return sample != null;
  }

  /** Describes the value as far as the metadata of a new column depends on it. */
  public StructField asNewColumn() {
    return isGiven() && !hasMetadata ? Types.UNKNOWN : description();
  }

  /** Returns this value, for use where it is known not to be null. */
  public Value present() {
    if (!nullable()) {
      return this;
    }
    Value value = with(column, type(), false);
    value.loose = true;
    return value;
  }

  /** Returns this value, refused where it is null. */
  public Value required(String path) {
    return nullable()
        ? from(functions.coalesce(column, Refusal.of(Nullability.refusal(path)).raised())).present()
        : this;
  }

  /** Returns this value, marked as nullable if {@code nullable} says so. */
  public Value loosened(boolean nullable) {
    if (!nullable || nullable()) {
      return this;
    }
    // Spark sees through a plain true.
    return with(
        loose ? column : functions.when(functions.not(functions.lit(false)), column), type(), true);
  }

  /** Returns this value where {@code condition} is true, and elsewhere null. */
  public Value onlyWhere(Column condition) {
    return of(
        functions.when(condition, column),
        () -> new StructField("", type(), true, description().metadata()));
  }

  /**
   * Returns this value under a type that differs only in names, metadata, collation, or by allowing
   * nulls.
   */
  public Value relabelled(DataType type) {
    return type().equals(type) ? this : with(Nodes.relabelled(column, type), type, nullable());
  }

  /**
   * Returns this value after the {@code checks}, each of which raises an error or is a bare null.
   */
  public Value after(Column... checks) {
    Column[] all = Arrays.copyOf(checks, checks.length + 1);
    all[checks.length] = column;
    return from(functions.coalesce(all));
  }

  /** Returns {@code made}, which takes this value for non-null if its description says so. */
  public Value checkedIn(Value made) {
    return doubt == null || nullable() ? made : made.after(doubt.where(column.isNull()));
  }

  /** Returns a field of this struct. It is null where the struct is. */
  public Value field(int position, NameIndex names) {
    StructType struct = (StructType) type();
    StructField own = struct.fields()[position];
    Column pick =
        names.matches(own.name()).size() == 1
            ? column.getField(own.name())
            : Nodes.relabelled(column, Rows.numbered(struct)).getField(Rows.number(position));
    Value value =
        with(
            pick,
            () ->
                new StructField(
                    "",
                    own.dataType(),
                    own.nullable() || nullable(),
                    Notes.ofField(description(), position)));
    value.hasMetadata = !own.metadata().isEmpty();
    value.loose |= doubt != null;
    return value;
  }

  /** Returns an item of this array or map, which {@code item} reads. */
  public Value item(Segment which, Column item) {
    TypeNode node = TypeNode.of(type()).child(new PathResolver.Step(which, -1));
    StructField field =
        new StructField("", node.type(), node.nullable(), Notes.ofItem(description(), which));
    Value value = of(item, () -> field);
    value.doubt = doubt;
    value.loose = doubt != null;
    return value;
  }
}
