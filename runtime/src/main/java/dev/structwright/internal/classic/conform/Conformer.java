package dev.structwright.internal.classic.conform;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.CheckedInPlace;
import dev.structwright.internal.classic.codegen.Collations;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.classic.edit.Fields;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.Widening;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Binds values to a shape by name, at every depth, widening where that is safe. It gathers every
 * mismatch, and {@link #check} reports them in one message. A value that already fits is left as it
 * is, so it costs nothing and Spark can still prune it and push filters to it.
 */
public class Conformer {
  private static final int MOST_LISTED = 50;

  /** What the bound value is for. */
  public enum Use {
    /** A decoder's input. It checks nulls itself, and needs only the order and the types. */
    DECODE,
    /** A column with exactly the shape's type. Extra fields are left out. */
    SELECT,
    /** Like {@code SELECT}, but extra fields are refused, and any decimal that fits is taken. */
    WRITE
  }

  private final Use use;
  private final Names names;
  private final List<String> problems = new ArrayList<>();
  private String present = "";
  private String firstPath = "";

  public Conformer(Use use, Names names) {
    this.use = use;
    this.names = names;
  }

  /** Returns the value of each of the struct's fields, found among {@code fields}. */
  public final List<Expression> fields(Fields fields, StructShape target, String parent) {
    return target.fields().stream().map(field -> field(fields, field, parent)).toList();
  }

  /** Returns the value of one field. Subclasses find it in other ways. */
  protected Expression field(Fields fields, FieldShape field, String parent) {
    String path = FieldPath.child(parent, field.name());
    Expression source = find(fields, field.name(), path);
    return source == null
        ? Expressions.nullOf(field.shape().nested())
        : value(source, field.shape(), field.nullable(), path);
  }

  /** Returns the one field with that name, or null after noting why there is none. */
  protected final @Nullable Expression find(Fields fields, String name, String path) {
    List<Integer> matches = fields.matches(name);
    if (matches.size() == 1) {
      return fields.value(matches.get(0));
    }
    if (!matches.isEmpty()) {
      problem(
          path,
          Names.ambiguity(fields.names().get(matches.get(0)), fields.names().get(matches.get(1))));
    } else if (problems.size() < MOST_LISTED) {
      problem(path, "is missing." + Names.suggestion(name, fields.names()));
      if (present.isEmpty() && !fields.names().isEmpty()) {
        present = "\nFound beside " + path + ": " + Names.list(name, fields.names()) + ".";
      }
    } else {
      problem(path, "is missing.");
    }
    return null;
  }

  /** Returns {@code source}, which must be resolved, as a {@code target}. */
  public final Expression value(Expression source, Shape target, boolean nullable, String path) {
    Expression bound =
        checksInPlace(source, target.nested())
            ? CheckedInPlace.of(
                source,
                bind(Selector.WHOLE.argument(source.dataType(), source.nullable()), target, path),
                path)
            : bind(source, target, path);
    return nullable || use == Use.DECODE ? bound : RequireValue.of(bound, path);
  }

  /** Whether {@code source} is a nested column that differs from {@code to} only in its labels. */
  private boolean checksInPlace(Expression source, DataType to) {
    return use == Use.SELECT
        && source instanceof Attribute
        && !(to instanceof AtomicType)
        && !source.dataType().equals(to)
        && fits(source.dataType(), to, true);
  }

  private Expression bind(Expression source, Shape target, String path) {
    DataType from = source.dataType();
    DataType to = target.nested();
    if (from.equals(to)
        || (use == Use.SELECT && from instanceof StringType && to.equals(DataTypes.StringType))) {
      return source;
    }
    // A struct is rebuilt even if only its labels differ: Parquet cannot prune through a Relabel.
    if (fits(from, to, use == Use.DECODE) && (use == Use.DECODE || !(to instanceof StructType))) {
      return use == Use.DECODE ? source : Relabel.as(source, to);
    }
    if (from instanceof NullType) {
      return Expressions.nullOf(to);
    }
    if (target instanceof StructShape struct && from instanceof StructType) {
      return ContentEdit.once(source, value -> struct(value, struct, path), path);
    }
    if (target instanceof Shape.Sequence array && from instanceof ArrayType) {
      return labelled(
          contents(source, Selector.ELEMENTS, array.element(), array.containsNull(), path + "[]"),
          to);
    }
    if (target instanceof Shape.Mapping map
        && from instanceof MapType given
        && keepsKeysApart(given.keyType(), map.key().nested())) {
      Expression keyed = contents(source, Selector.KEYS, map.key(), false, keyPath(path));
      return labelled(
          contents(keyed, Selector.VALUES, map.value(), map.containsNull(), path + "{}"), to);
    }
    if (Widening.isSafe(from, to)) {
      return Expressions.cast(source, to);
    }
    if (use == Use.WRITE
        && to instanceof DecimalType decimal
        && (from instanceof DecimalType || Widening.isWhole(from))) {
      Expression wide =
          from instanceof DecimalType ? source : Expressions.cast(source, new DecimalType(20, 0));
      return new Call(new ExactDecimal(decimal, path), List.of(wide), to, source.nullable());
    }
    problem(
        path,
        "is "
            + from.simpleString()
            + ", which does not safely convert to "
            + to.simpleString()
            + ".");
    return Expressions.nullOf(to);
  }

  /**
   * Returns an array or a map as a {@code to}. A selected one keeps the collations of its items.
   */
  private Expression labelled(Expression container, DataType to) {
    DataType type = to;
    if (use == Use.SELECT) {
      for (Selector part :
          to instanceof MapType
              ? List.of(Selector.KEYS, Selector.VALUES)
              : List.of(Selector.ELEMENTS)) {
        Argument declared = part.argument(to, true);
        DataType actual = part.argument(container.dataType(), true).dataType();
        type =
            part.holding(type, Collations.kept(declared.dataType(), actual), declared.nullable());
      }
    }
    return Relabel.as(container, type);
  }

  /** Under another collation, two keys could become one. */
  private static boolean keepsKeysApart(DataType from, DataType to) {
    return from.catalogString().equals(to.catalogString()) || !Collations.areIn(to);
  }

  /** Returns how messages name the keys of the map at {@code path}. */
  public static String keyPath(String path) {
    return path + "{key}";
  }

  private Expression struct(Expression source, StructShape target, String path) {
    Fields fields = Fields.of(source, names);
    if (use == Use.WRITE) {
      List<String> wanted = List.of(target.nested().fieldNames());
      fields.names().stream()
          .filter(name -> wanted.stream().noneMatch(other -> names.same(name, other)))
          .forEach(name -> problem(FieldPath.child(path, name), "has no place to go."));
    }
    StructType type = use == Use.DECODE ? target.nested().asNullable() : target.nested();
    List<Expression> guards = source.nullable() ? List.of(source) : List.of();
    List<Expression> values = fields(fields, target, path);
    return use == Use.SELECT
        ? TypedStruct.gathering(type, values, guards)
        : Expressions.unlessNull(guards, TypedStruct.of(type, values), type);
  }

  private Expression contents(
      Expression source, Selector selector, Shape target, boolean nullable, String path) {
    Argument item = selector.argument(source.dataType(), source.nullable());
    Expression bound = value(item, target, nullable, path);
    return bound == item ? source : ContentEdit.of(source, selector, List.of(bound), path);
  }

  /**
   * Whether the values of {@code from} are those of {@code to} as they stand, perhaps but for
   * nulls.
   */
  private boolean fits(DataType from, DataType to, boolean anyNulls) {
    if (from instanceof StructType a && to instanceof StructType b) {
      return a.length() == b.length()
          && IntStream.range(0, a.length())
              .allMatch(i -> fits(a.fields()[i], b.fields()[i], anyNulls));
    }
    if (from instanceof ArrayType a && to instanceof ArrayType b) {
      return (anyNulls || b.containsNull() || !a.containsNull())
          && fits(a.elementType(), b.elementType(), anyNulls);
    }
    if (from instanceof MapType a && to instanceof MapType b) {
      return (anyNulls || b.valueContainsNull() || !a.valueContainsNull())
          && fits(a.keyType(), b.keyType(), use == Use.DECODE)
          && fits(a.valueType(), b.valueType(), anyNulls);
    }
    return from.equals(to);
  }

  private boolean fits(StructField from, StructField to, boolean anyNulls) {
    return names.same(from.name(), to.name())
        && (anyNulls || to.nullable() || !from.nullable())
        && fits(from.dataType(), to.dataType(), anyNulls);
  }

  private void problem(String path, String problem) {
    firstPath = problems.isEmpty() ? path : firstPath;
    problems.add("\n  - " + (path.isEmpty() ? "the value" : path) + " " + problem);
  }

  /**
   * Throws if anything did not fit.
   *
   * @param showsInput whether the binder saw all of the input's columns, and so can list them
   */
  public final void check(String heading, String remedy, boolean showsInput) {
    if (problems.isEmpty()) {
      return;
    }
    int more = problems.size() - MOST_LISTED;
    throw new SchemaException(
        firstPath,
        heading
            + String.join("", more > 0 ? problems.subList(0, MOST_LISTED) : problems)
            + (more > 0 ? "\n  - and " + more + " more." : "")
            + (showsInput ? present : "")
            + "\n"
            + remedy);
  }

  /** Throws if the columns did not fit {@code record}. */
  public final void checkColumnsOf(String record, boolean showsInput) {
    check(
        "The columns do not fit " + record + ":",
        "Add, rename or cast the columns first, or change the record (@Name sets a column's name).",
        showsInput);
  }
}
