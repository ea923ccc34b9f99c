package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.codegen.Node;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.jspecify.annotations.Nullable;

/** The column of a value that is not stored as a struct. */
final class EncodeValue extends Node {
  private static final long serialVersionUID = 1L;

  private final SlotHandle handle;

  EncodeValue(Expression value, SlotHandle handle) {
    super(
        "encode",
        List.of(value),
        new Typing(handle.slot().type().shape().nested(), handle.slot().columnNullable()),
        handle);
    this.handle = handle;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return new SlotEncoder(handle).encode(source().eval(row));
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    String made = Code.construct(SlotEncoder.class, code.reference(handle, SlotHandle.class));
    String encoder = code.field(SlotEncoder.class, "encoder", made);
    ExprCode value = code.evaluate(source());
    return code.finishUnboxed(
        result, encoder + ".encode(" + value.isNull() + " ? null : " + value.value() + ")", this);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new EncodeValue(children.get(0), handle);
  }
}
