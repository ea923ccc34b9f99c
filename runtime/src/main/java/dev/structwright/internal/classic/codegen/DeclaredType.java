package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.schema.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayItem;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetMapValue;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Tracks the type of a value as its table declares it. {@link Notes} says why. */
public final class DeclaredType {

  private DeclaredType() {}

  /**
   * Returns the declared type of the resolved {@code value}, found by following it back to the
   * columns that it copies. Computed text is a plain string.
   *
   * @param arguments the declared types of the value's {@link Argument}s, as far as they are known
   */
  public static DataType of(Expression value, List<DataType> arguments) {
    return Notes.declared(
        Expressions.metadataOf(value), Notes.ifLike(traced(value, arguments), value.dataType()));
  }

  private static DataType traced(Expression value, List<DataType> arguments) {
    if (value instanceof Argument argument && argument.index() < arguments.size()) {
      return arguments.get(argument.index());
    }
    Expression same = Expressions.passedThrough(value);
    if (same != null) {
      return of(same, arguments);
    }
    if (value instanceof Call call && call.operation() instanceof CheckedKeys) {
      return of(call.source(), arguments);
    }
    if (value instanceof Capture capture) {
      return of(noted(capture, arguments), arguments);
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

  /** Returns the body of {@code capture}, with a note on each use of a captured value. */
  private static Expression noted(Capture capture, List<DataType> arguments) {
    return capture.replace(
        capture.source(),
        use -> {
          DataType declared = of(capture.values().get(use.index()), arguments);
          return Expressions.alias(
              use, use.prettyName(), Notes.declaring(Metadata.empty(), declared));
        });
  }

  private static DataType edited(StructEdit edit, List<DataType> arguments) {
    FieldPlan plan = edit.plan();
    List<DataType> values = new ArrayList<>();
    for (StructField field : ((StructType) of(edit.structExpr(), arguments)).fields()) {
      values.add(Notes.declared(field.metadata(), field.dataType()));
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
    return edit.selector()
        .holding(
            container,
            edit.selector().position() == null ? item : Notes.beside(before, item),
            true);
  }

  private static StructType struct(StructType type, IntFunction<DataType> declared) {
    StructField[] fields = type.fields().clone();
    for (int i = 0; i < fields.length; i++) {
      DataType noted = Notes.declared(fields[i].metadata(), declared.apply(i));
      fields[i] = new StructField(fields[i].name(), noted, true, Metadata.empty());
    }
    return new StructType(fields);
  }
}
