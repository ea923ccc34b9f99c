package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Narrowing;
import dev.structwright.internal.core.schema.Problems;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.core.schema.Widening;
import java.util.List;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/**
 * Binds a given type to a wanted one by name, at every depth, and widens where that is safe. It
 * reports all that does not fit in one {@link SchemaException}.
 *
 * <p>A value that already fits is left as it is, so it costs nothing and Spark can still prune it
 * and push filters to it.
 */
public final class Binder {
  /** What the bound value is for. */
  public enum Use {
    /**
     * A decoder's input. The decoder checks nulls itself, and needs only the order and the types.
     */
    DECODE,
    /**
     * A column of exactly the wanted type. Flat columns are gathered, and extra ones are left out.
     */
    SELECT,
    /**
     * What a lens writes. Extra fields are refused, and any number that fits a decimal is taken.
     */
    WRITE
  }

  private static final Conversion NONE = new Conversion.None();
  private static final Leniency FILLS_NULLS = new Leniency(false, true, null);

  final Use use;
  final Names names;
  final Leniency leniency;
  final Problems problems = new Problems("the value");

  /** How many of the bound fields were found under one of Jackson's names. */
  int aliasesRead;

  private String neighbours = "";

  Binder(Use use, Names names, Leniency leniency) {
    this.use = use;
    this.names = names;
    this.leniency = leniency;
  }

  /** Returns how the fields of the record {@code name} are made from {@code columns}. */
  public static List<Binding> columns(
      StructType columns,
      StructShape record,
      String name,
      Use use,
      Names names,
      Leniency leniency) {
    Binder binder = new Binder(use, names, leniency);
    List<Binding> fields = binder.row(columns, record);
    // A decoder is shown only the columns that it has asked for, so it cannot list the others.
    binder.checkColumnsOf(name, use != Use.DECODE);
    if (leniency.offered() && leniency.missingColumns() && Binding.readNothing(fields)) {
      throw new SchemaException(
          "",
          "There is none of the columns of "
              + name
              + ", but: "
              + Names.list("", List.of(columns.fieldNames()))
              + ". Check the source, or set the names with @Name.");
    }
    return fields;
  }

  /**
   * Binds as {@link #columns} does for a reader that allows missing columns, but refuses nothing. A
   * field without a column is {@link Binding.Unbound}, and a value that does not fit has a {@link
   * Conversion.Misfit}. The result is to be examined, and never run.
   */
  public static List<Binding> attempt(StructType columns, StructShape record, Names names) {
    return new Binder(Use.SELECT, names, FILLS_NULLS).row(columns, record);
  }

  /**
   * Returns how the fields of {@code target} are made from {@code columns}. An absent nullable one
   * is null.
   */
  static List<Binding> conformed(StructType columns, StructType target, Names names) {
    Binder binder = new Binder(Use.SELECT, names, FILLS_NULLS);
    List<Binding> fields = binder.row(columns, StructShape.of(target));
    binder.problems.check(
        "The columns do not fit the target:",
        binder.neighbours + "\nAdd, rename or cast the columns first, or change the target.");
    return fields;
  }

  /**
   * Returns how one struct, such as a side of a join, becomes the input of the record's decoder.
   */
  public static Conversion decoded(DataType struct, StructShape record, String name, Names names) {
    Binder binder = new Binder(Use.DECODE, names, Leniency.NONE);
    Conversion conversion = binder.convert(TypeNode.of(struct), record, "");
    binder.checkColumnsOf(name, true);
    return conversion;
  }

  /** Returns how a value of any type becomes the input of a decoder. */
  public static Conversion value(
      DataType given, Shape wanted, String path, String heading, Names names) {
    Binder binder = new Binder(Use.DECODE, names, Leniency.NONE);
    Conversion conversion = binder.convert(TypeNode.of(given), wanted, path);
    binder.problems.check(
        heading,
        binder.neighbours + "\nAdd, rename or cast what does not fit, or use another encoder.");
    return conversion;
  }

  /** Returns how a value that a lens writes becomes one of the {@code allowed} type. */
  public static Conversion written(
      DataType value, DataType allowed, boolean nullable, String path, Names names) {
    Binder binder = new Binder(Use.WRITE, names, Leniency.NONE);
    Conversion conversion = binder.convert(TypeNode.of(value), Shape.of(allowed), path);
    binder.problems.check(
        "A lens keeps the schema, and this value does not fit it:",
        "\nCast the value, or change the type with Edits.");
    return binder.required(conversion, nullable, path);
  }

  /**
   * Whether the record's decoder would take a value from {@code columns} by one of Jackson's names.
   */
  public static boolean readsAnAlias(StructType columns, StructShape record, Names names) {
    if (!record.has(Shape.Substitute.ALIAS)) {
      return false;
    }
    Binder binder = new Binder(Use.DECODE, names, Leniency.NONE);
    binder.row(columns, record);
    return binder.aliasesRead > 0;
  }

  private List<Binding> row(StructType columns, StructShape wanted) {
    return new FieldBinder(this, TypeNode.of(columns), "").bind(wanted);
  }

  private void checkColumnsOf(String record, boolean listsInput) {
    problems.check(
        "The columns do not fit " + record + ":",
        (listsInput ? neighbours : "")
            + "\nAdd, rename or cast the columns first, or change the record (@Name sets a column's name).");
  }

  /** Returns the conversion of one field, with its check for null. */
  Conversion field(TypeNode given, Shape wanted, boolean nullable, String path) {
    Conversion conversion = convert(given, wanted, path);
    if (use == Use.SELECT
        && given.depth() == 1
        && !conversion.equals(NONE)
        && !wanted.has(Shape.Substitute.DEFAULT)
        && !wanted.has(Shape.Substitute.FALLBACK)
        && hasLayout(given, TypeNode.of(wanted.nested()), true)) {
      conversion = new Conversion.SameLayout(conversion, path);
    }
    return required(conversion, nullable, path);
  }

  void noteMissing(FlatPart part, List<String> present, String path) {
    if (problems.isFull()) {
      problems.add(path, "is missing.");
      return;
    }
    if (neighbours.isEmpty() && !present.isEmpty()) {
      neighbours = "\nFound beside " + path + ": " + Names.list(part.name(), present) + ".";
    }
    String remedy =
        part.acceptsNull()
            ? " allowMissingColumns() reads it as null."
            : " Give it @WhenMissing, or name its earlier column in @Formerly.";
    problems.add(
        path,
        "is missing."
            + Names.suggestion(part.name(), present)
            + (leniency.offered() ? remedy : ""));
  }

  private Conversion required(Conversion conversion, boolean nullable, String path) {
    return nullable || use == Use.DECODE ? conversion : new Conversion.Required(conversion, path);
  }

  private Conversion convert(TypeNode given, Shape wanted, String path) {
    DataType from = given.type();
    DataType to = wanted.nested();
    // A decoder finds an enum's fallback itself, and needs only the defaults to be filled in.
    boolean substitutes =
        wanted.has(use == Use.DECODE ? Shape.Substitute.DEFAULT : Shape.Substitute.FALLBACK);
    if (substitutes
        && from instanceof StringType
        && wanted instanceof Shape.Scalar text
        && text.fallback() != null) {
      return new Conversion.Known(text.fallback());
    }
    if ((from.equals(to) && (use == Use.DECODE || !substitutes))
        || (use == Use.SELECT && from instanceof StringType && to.equals(DataTypes.StringType))) {
      return NONE;
    }
    // A struct is rebuilt even if only its labels differ, because Parquet cannot prune through a
    // new label.
    if (!substitutes
        && (use == Use.DECODE || !(to instanceof StructType))
        && hasLayout(given, TypeNode.of(to), use == Use.DECODE)) {
      return use == Use.DECODE ? NONE : new Conversion.Relabelled(to);
    }
    if (from instanceof NullType) {
      return new Conversion.Null(to);
    }
    if (wanted instanceof StructShape struct && from instanceof StructType) {
      return struct(given, struct, path);
    }
    if (wanted instanceof Shape.Sequence array && from instanceof ArrayType) {
      return new Conversion.Items(
          to,
          NONE,
          items(given.children().get(0), array.element(), array.containsNull(), path + "[]"),
          path);
    }
    if (wanted instanceof Shape.Mapping map
        && from instanceof MapType old
        && keepsKeysApart(old.keyType(), map.key().nested())) {
      int aliasesBefore = aliasesRead;
      Conversion keys = items(given.children().get(0), map.key(), false, FieldPath.keys(path));
      boolean keysMayMerge = map.key().hasSubstitutes() || aliasesRead > aliasesBefore;
      Conversion entries =
          new Conversion.Items(
              to,
              keys,
              items(given.children().get(1), map.value(), map.containsNull(), path + "{}"),
              path);
      return use == Use.SELECT && keysMayMerge
          ? new Conversion.DistinctKeys(entries, FieldPath.keys(path))
          : entries;
    }
    if (Widening.isSafe(from, to)) {
      return new Conversion.Widened(to);
    }
    if (use == Use.WRITE
        && to instanceof DecimalType decimal
        && (from instanceof DecimalType || Widening.isWhole(from))) {
      return new Conversion.ToDecimal(decimal, path);
    }
    boolean narrows = Narrowing.isPossible(from, to);
    if (narrows && leniency.narrowing() != null) {
      return new Conversion.Narrowed(new Narrowing(from, to, leniency.narrowing()), path);
    }
    problems.add(
        path,
        "is "
            + from.simpleString()
            + ", which does not safely convert to "
            + to.simpleString()
            + "."
            + (narrows && leniency.offered()
                ? " allowNarrowing() checks each value instead."
                : ""));
    return new Conversion.Misfit();
  }

  private Conversion struct(TypeNode given, StructShape wanted, String path) {
    StructType to = wanted.nested();
    if (use == Use.WRITE) {
      TypeMatcher.unmatched(
              given,
              TypeMatcher.byName(given, TypeNode.of(to), names, TypeMatcher.Duplicates.AMBIGUOUS))
          .forEach(
              extra -> problems.add(FieldPath.child(path, extra.name()), "has no place to go."));
    }
    return new Conversion.Struct(
        use == Use.DECODE ? to.asNullable() : to,
        new FieldBinder(this, given, path).bind(wanted),
        path);
  }

  private Conversion items(TypeNode given, Shape wanted, boolean nullable, String path) {
    return required(convert(given, wanted, path), nullable, path);
  }

  /** Under another collation, two keys of a map could become one. */
  private static boolean keepsKeysApart(DataType from, DataType to) {
    return from.catalogString().equals(to.catalogString()) || !Collations.areIn(to);
  }

  /**
   * Whether the given values are wanted ones as they stand. With {@code anyNulls}, their nulls do
   * not count.
   */
  private boolean hasLayout(TypeNode given, TypeNode wanted, boolean anyNulls) {
    if (!TypeMatcher.canPair(given, wanted)) {
      return given.type().equals(wanted.type());
    }
    if (given.children().size() != wanted.children().size()) {
      return false;
    }
    for (TypeMatcher.Pair pair : TypeMatcher.byPosition(given, wanted)) {
      TypeNode from = pair.candidates().get(0);
      TypeNode to = pair.wanted();
      // Only a decoder looks for nulls inside the keys of a map.
      boolean anyInside = from.segment() instanceof Segment.Keys ? use == Use.DECODE : anyNulls;
      if ((from.isField() && !names.same(from.name(), to.name()))
          || (!anyNulls && from.nullable() && !to.nullable())
          || !hasLayout(from, to, anyInside)) {
        return false;
      }
    }
    return true;
  }
}
