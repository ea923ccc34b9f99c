package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Collations;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayItem;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetMapValue;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Builds Spark's own expressions. Their constructors change between versions, so few are used. */
public final class Expressions {
  private Expressions() {}

  /** Returns how names match in the session that is planning on this thread. */
  public static Names activeNames() {
    return new Names(SQLConf.get().caseSensitiveAnalysis());
  }

  public static Literal nullOf(DataType type) {
    return new Literal(null, type);
  }

  public static Literal text(String value) {
    return new Literal(UTF8String.fromString(value), DataTypes.StringType);
  }

  /** Reads a field. It is named because, in a decoder, Spark takes a nameless one for a tuple's. */
  public static Expression field(Expression struct, int ordinal) {
    return new GetStructField(
        struct, ordinal, Option.apply(((StructType) struct.dataType()).fields()[ordinal].name()));
  }

  /** Returns that field of each struct in {@code array}. */
  public static Expression fieldOfEach(Expression array, int ordinal) {
    ArrayType type = (ArrayType) array.dataType();
    StructType element = (StructType) type.elementType();
    StructField field = element.fields()[ordinal];
    return new GetArrayStructFields(
        array, field, ordinal, element.length(), type.containsNull() || field.nullable());
  }

  /** Returns an array's element, or null past its end, whatever the ANSI mode. */
  public static Expression element(Expression array, int index) {
    return new GetArrayItem(array, new Literal(index, DataTypes.IntegerType), false);
  }

  public static Expression entry(Expression map, Expression key) {
    return new GetMapValue(map, key);
  }

  /** Casts between types for which no time zone matters. */
  public static Expression cast(Expression value, DataType type) {
    return new Cast(value, type, Option.apply("UTC"));
  }

  /**
   * Returns null where all of {@code guards} are null, else {@code value}, of type {@code type}.
   */
  public static Expression unlessNull(List<Expression> guards, Expression value, DataType type) {
    return guards.isEmpty() ? value : new If(allNull(guards), nullOf(type), value);
  }

  /**
   * Tests for null in a balanced tree, because a chain of thousands would overflow Spark's stack.
   */
  public static Expression allNull(List<Expression> values) {
    int half = values.size() / 2;
    return half == 0
        ? new IsNull(values.get(0))
        : new And(allNull(values.subList(0, half)), allNull(values.subList(half, values.size())));
  }

  /** Names a value and gives it exactly this metadata. With null, it inherits the value's. */
  public static Alias alias(Expression value, String name, @Nullable Metadata metadata) {
    // The analyzer treats empty metadata as none given, so list the keys not to inherit.
    List<String> notInherited =
        Metadata.empty().equals(metadata) ? Seqs.list(metadataOf(value).map().keys()) : List.of();
    return new Alias(
        value,
        name,
        NamedExpression.newExprId(),
        Seqs.<String>of(List.of()),
        Option.apply(metadata),
        Seqs.<String>of(notInherited));
  }

  /**
   * Works like {@link #alias}, but returns an unchanged column itself, so that a reference taken
   * from the input Dataset still finds it.
   */
  public static Expression column(Expression value, String name, @Nullable Metadata metadata) {
    return value instanceof AttributeReference same
            && same.name().equals(name)
            && same.metadata().equals(metadata)
        ? value
        : alias(value, name, metadata);
  }

  /**
   * Returns the resolved {@code value} in a form that compares as a column does. Spark would
   * otherwise rank its collation as low as a literal's.
   */
  public static Expression asColumn(Expression value) {
    return Collations.areIn(value.dataType()) ? alias(value, "argument", null) : value;
  }

  /** Returns the metadata of a resolved column or field, and none for any other value. */
  public static Metadata metadataOf(Expression value) {
    if (value instanceof GetStructField field && field.resolved()) {
      return field.childSchema().fields()[field.ordinal()].metadata();
    }
    return value instanceof NamedExpression named ? named.metadata() : Metadata.empty();
  }

  /** Returns the metadata that {@code Column.as} gave {@code value}, or null. */
  public static @Nullable Metadata explicitMetadata(Expression value) {
    return value instanceof Alias alias && alias.explicitMetadata().isDefined()
        ? alias.explicitMetadata().get()
        : null;
  }

  /** Returns the child of a node that only names, labels or checks it, and null for any other. */
  static @Nullable Expression passedThrough(Expression node) {
    return node instanceof Alias || node instanceof PassThrough
        ? Trees.children(node).get(0)
        : null;
  }

  /**
   * Returns the field's name if {@code node} is an unresolved {@code getField}, and otherwise null.
   */
  public static @Nullable String fieldName(Expression node) {
    return node instanceof UnresolvedExtractValue field
            && field.extraction() instanceof Literal name
            && name.value() instanceof UTF8String text
        ? text.toString()
        : null;
  }

  public static boolean isNull(Expression value) {
    return value instanceof Literal constant && constant.value() == null;
  }

  /** Returns the columns of {@code rows}. Unlike names, these are never ambiguous. */
  public static List<Attribute> columns(Dataset<?> rows) {
    return Seqs.list(rows.queryExecution().analyzed().output());
  }

  /** Adds one projection to {@code rows}. */
  public static Dataset<Row> select(Dataset<?> rows, List<? extends Expression> columns) {
    return rows.select(columns.stream().map(SparkShim::column).toArray(Column[]::new));
  }
}
