package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.MapValues;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Reads the value at a path. Each array or map that the path fans out over gives an array. */
public final class PathValue {
  private PathValue() {}

  /** Takes the resolved top-level column that the path starts at. */
  public static Expression of(Expression column, FieldPath path, Names names) {
    return read(column, path.segments(), 1, path.prefix(1).toString(), names);
  }

  private static Expression read(
      Expression value, List<Segment> steps, int at, String path, Names names) {
    if (at == steps.size()) {
      return value;
    }
    Move move = Move.of(value.dataType(), steps.get(at), path);
    Selector selector = move.selector();
    int next = move.consumed() ? at + 1 : at;
    if (selector == null) {
      String name = ((Segment.Named) steps.get(at)).name();
      int field = names.require(List.of(((StructType) value.dataType()).fieldNames()), name, path);
      return read(Expressions.field(value, field), steps, next, FieldPath.child(path, name), names);
    }
    Literal position = selector.position();
    if (position != null) {
      Expression item =
          selector.kind() == Selector.Kind.INDEX
              ? Expressions.element(value, (Integer) position.value())
              : Expressions.entry(value, position);
      return read(item, steps, next, move.path(), names);
    }
    Expression array = selector.kind() == Selector.Kind.VALUES ? new MapValues(value) : value;
    Argument item = Selector.ELEMENTS.argument(array.dataType(), array.nullable());
    return each(array, read(item, steps, next, move.path(), names), move.path());
  }

  /** Fields of the elements are read in Spark's own way, which Parquet can prune. */
  private static Expression each(Expression array, Expression body, String path) {
    if (body instanceof Argument) {
      return array;
    }
    if (body instanceof GetStructField field && Trees.isCheap(field)) {
      StructField[] fields = ((StructType) field.child().dataType()).fields();
      return new GetArrayStructFields(
          each(array, field.child(), path),
          fields[field.ordinal()],
          field.ordinal(),
          fields.length,
          field.nullable());
    }
    return ContentEdit.of(array, Selector.ELEMENTS, List.of(body), path);
  }
}
