package dev.structwright.internal.classic.codegen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayItem;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetMapValue;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.util.CharVarcharUtils;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Tracks the type of a value as its table declares it. Spark runs {@code char} and {@code varchar}
 * as {@code string}, and notes the declared type in the column's metadata. The note must stay true,
 * because Spark pads comparisons by it and prefers it to the real type when it saves a table.
 */
public final class DeclaredType {
  static final String KEY = "__CHAR_VARCHAR_TYPE_STRING";

  private DeclaredType() {}

  /** Returns what {@code metadata} declares for a value of {@code type}, or else that type. */
  public static DataType noted(Metadata metadata, DataType type) {
    return metadata.contains(KEY)
        ? ifLike(CharVarcharUtils.getRawType(metadata).get(), type)
        : type;
  }

  /**
   * Returns the declared type of the resolved {@code value}, found by following it back to the
   * columns that it copies. Computed text is a plain string.
   *
   * @param arguments the declared types of the value's {@link Argument}s, as far as they are known
   */
  public static DataType of(Expression value, List<DataType> arguments) {
    return noted(Expressions.metadataOf(value), ifLike(traced(value, arguments), value.dataType()));
  }

  private static DataType traced(Expression value, List<DataType> arguments) {
    if (value instanceof Argument argument && argument.index() < arguments.size()) {
      return arguments.get(argument.index());
    }
    Expression same = Expressions.passedThrough(value);
    if (same != null) {
      return of(same, arguments);
    }
    if (value instanceof Capture
        || (value instanceof Call call && call.operation() instanceof CheckedKeys)) {
      return of(((Node) value).source(), arguments);
    }
    if (value instanceof GetStructField field) {
      return ((StructType) of(field.child(), arguments)).fields()[field.ordinal()].dataType();
    }
    if (value instanceof GetArrayItem element) {
      return ((ArrayType) of(element.child(), arguments)).elementType();
    }
    if (value instanceof GetMapValue entry) {
      return ((MapType) of(entry.child(), arguments)).valueType();
    }
    if (value instanceof GetArrayStructFields fields) {
      StructType element = (StructType) ((ArrayType) of(fields.child(), arguments)).elementType();
      return new ArrayType(element.fields()[fields.ordinal()].dataType(), true);
    }
    if (value instanceof If guarded && Expressions.isNull(guarded.trueValue())) {
      return of(guarded.falseValue(), arguments);
    }
    if (value instanceof CreateNamedStruct struct) {
      return struct(
          struct.dataType(), field -> of(Trees.children(struct).get(2 * field + 1), arguments));
    }
    if (value instanceof StructEdit edit) {
      return edited(edit, arguments);
    }
    return value instanceof ContentEdit edit ? edited(edit, arguments) : value.dataType();
  }

  private static DataType edited(StructEdit edit, List<DataType> arguments) {
    FieldPlan plan = edit.plan();
    List<DataType> values = new ArrayList<>();
    for (StructField field : ((StructType) of(edit.structExpr(), arguments)).fields()) {
      values.add(noted(field.metadata(), field.dataType()));
    }
    for (Expression value : edit.values()) {
      List<Integer> reads = plan.readsOf(values.size());
      values.add(of(value, reads == null ? arguments : reads.stream().map(values::get).toList()));
    }
    return struct(plan.type(), field -> values.get(plan.layout().get(field)));
  }

  private static DataType edited(ContentEdit edit, List<DataType> arguments) {
    DataType container = of(edit.source(), arguments);
    DataType before = edit.selector().argument(container, true).dataType();
    DataType item = before;
    for (Expression body : edit.bodies()) {
      item = of(body, List.of(item));
    }
    // All items share one type, so use plain strings if the one edited item now differs.
    boolean agrees =
        edit.selector().position() == null || item.catalogString().equals(before.catalogString());
    return edit.selector()
        .holding(
            container, agrees ? item : CharVarcharUtils.replaceCharVarcharWithString(item), true);
  }

  private static StructType struct(StructType type, IntFunction<DataType> declared) {
    StructField[] fields = type.fields().clone();
    for (int i = 0; i < fields.length; i++) {
      DataType noted = noted(fields[i].metadata(), declared.apply(i));
      fields[i] = new StructField(fields[i].name(), noted, true, Metadata.empty());
    }
    return new StructType(fields);
  }

  private static DataType ifLike(DataType declared, DataType type) {
    return declared.equals(type) || plain(declared).equals(plain(type)) ? declared : type;
  }

  private static String plain(DataType type) {
    return CharVarcharUtils.replaceCharVarcharWithString(type).catalogString();
  }

  /** Returns {@code metadata} noting {@code declared}, or with no note if it has no char type. */
  public static Metadata note(Metadata metadata, DataType declared) {
    if (!CharVarcharUtils.hasCharVarchar(declared)) {
      return metadata.contains(KEY)
          ? new MetadataBuilder().withMetadata(metadata).remove(KEY).build()
          : metadata;
    }
    // catalogString leaves names unquoted, so Spark could not parse an unusual name again.
    boolean oddName =
        declared.existsRecursively(
            part ->
                part instanceof StructType struct
                    && !Arrays.stream(struct.fieldNames())
                        .allMatch(name -> name.matches("[A-Za-z_]\\w*")));
    return new MetadataBuilder()
        .withMetadata(metadata)
        .putString(KEY, oddName ? declared.sql() : declared.catalogString())
        .build();
  }
}
