package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.UnresolvedNode;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.shim.RecordObjectType;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.PrettyAttribute;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** What {@link UnboundRecord} is for a record, for a value of one column. */
final class UnboundValue extends UnresolvedNode {
  private static final long serialVersionUID = 1L;

  private final SlotHandle handle;

  UnboundValue(Expression column, SlotHandle handle) {
    super("decode", List.of(column), handle);
    this.handle = handle;
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    Expression column = children.get(0);
    if (!column.resolved() || Trees.any(column, PrettyAttribute.class::isInstance)) {
      return new UnboundValue(column, handle);
    }
    Conversion conversion =
        Binder.value(
            column.dataType(),
            handle.slot().type().shape(),
            handle.path(),
            "The column does not fit " + handle.name() + ":",
            Expressions.activeNames());
    Expression bound = new Conformer(Binder.Use.DECODE).value(conversion, column);
    return new Call(new Decoder(handle), List.of(bound), dataType(), true);
  }

  @Override
  public DataType dataType() {
    return new RecordObjectType(handle.name());
  }

  private static final class Decoder implements Operation {
    private static final long serialVersionUID = 1L;

    private final SlotHandle handle;
    private transient @Nullable SlotReader<?> reader;

    Decoder(SlotHandle handle) {
      this.handle = handle;
    }

    @Override
    public @Nullable Object apply(@Nullable Object[] arguments) {
      SlotReader<?> known = reader;
      if (known == null) {
        known = new SlotReader<>(handle.slot(), handle.path());
        reader = known;
      }
      return known.read(new GenericInternalRow(arguments), 0);
    }

    @Override
    public String name() {
      return "decode";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decoder decoder && handle.equals(decoder.handle);
    }

    @Override
    public int hashCode() {
      return handle.name().hashCode();
    }
  }
}
