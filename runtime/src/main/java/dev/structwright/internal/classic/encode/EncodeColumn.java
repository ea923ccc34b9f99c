package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Branch;
import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.codegen.PrunableType;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.encode.Accessor;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.PrettyAttribute;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * One column of a record. Each column is an expression of its own, so a query pays only for those
 * it reads, and each call in the generated code meets one class, which lets the JIT inline it.
 */
final class EncodeColumn extends Branch {
  private static final long serialVersionUID = 1L;

  private static final Map<Class<?>, String> UNBOXED =
      Map.of(
          Accessor.Truth.class,
          "getBoolean",
          Accessor.Whole.class,
          "getLong",
          Accessor.Floating.class,
          "getDouble");

  private final ColumnHandle column;

  private EncodeColumn(List<Expression> inputs, ColumnHandle column) {
    super("encode", inputs, new Typing(column.kept(), column.field().nullable()), column);
    this.column = column;
  }

  /** Takes {@code record} not to be null. */
  static EncodeColumn of(Expression record, ColumnHandle column) {
    boolean prunable = column.kept().existsRecursively(StructType.class::isInstance);
    return new EncodeColumn(
        prunable ? List.of(record, PrunableType.of(column.kept())) : List.of(record), column);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object value = column.record().type().get(source().eval(row), column.index());
    return value == null ? column.encodeNull() : column.encoder().encode(value);
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    String handle = code.reference(column, ColumnHandle.class);
    ExprCode input = code.evaluate(source());
    for (Map.Entry<Class<?>, String> kind : UNBOXED.entrySet()) {
      if (kind.getKey().isInstance(column.accessor())) {
        String cast = "(" + kind.getKey().getName() + ") ";
        String accessor = code.field(kind.getKey(), "accessor", cast + handle + ".accessor()");
        String value = accessor + "." + kind.getValue() + "(" + input.value() + ")";
        return code.finishNonNull(result, value, dataType());
      }
    }
    String accessor = code.field(Accessor.class, "accessor", handle + ".accessor()");
    String encoder = code.field(Codec.ValueEncoder.class, "encoder", handle + ".encoder()");
    String value = code.local("Object", "component", accessor, ".get(", input.value(), ")");
    String encoded =
        value + " == null ? " + handle + ".encodeNull() : " + encoder + ".encode(" + value + ")";
    return code.finishUnboxed(result, encoded, this);
  }

  /**
   * The second child is always made anew from the type, so that no other rule of Spark can change
   * its form.
   */
  @Override
  protected Expression withChildren(List<Expression> children) {
    // To print an expression, Spark swaps its literals for PrettyAttributes, and prunes nothing.
    if (children.size() == 1
        || children.get(1).fastEquals(inputs().get(1))
        || Trees.any(children.get(1), PrettyAttribute.class::isInstance)) {
      return new EncodeColumn(children, column);
    }
    return of(
        children.get(0),
        new ColumnHandle(
            column.record(),
            column.index(),
            PrunableType.remaining(column.kept(), children.get(1))));
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    return "encode(%s.%s)"
        .formatted(column.record().type().recordClass().getSimpleName(), column.path());
  }
}
