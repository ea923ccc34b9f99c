package dev.structwright.internal.classic.udf;

import com.esotericsoftware.kryo.Serializer;
import dev.structwright.internal.classic.encode.SlotEncoder;
import dev.structwright.internal.classic.shim.BareEncoder;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.plan.UdfValue;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Writes the result of a function. Spark passes on a null without asking it. */
final class ResultEncoder extends BareEncoder {
  private static final long serialVersionUID = 1L;

  private final UdfValue result;

  ResultEncoder(UdfValue result) {
    this.result = result;
  }

  DataType type() {
    SlotHandle ours = result.describedAsResult();
    return ours == null
        ? ForeignEncoder.of(result.encoder()).type()
        : ours.slot().type().shape().nested();
  }

  @Override
  public Serializer<Object> createSerializer() {
    return new Writer(result);
  }

  private static final class Writer extends Serializer<Object> {
    private static final long serialVersionUID = 1L;

    private final UdfValue result;
    private transient @Nullable Function<Object, @Nullable Object> writer;

    Writer(UdfValue result) {
      super(Seqs.<Expression>of(List.of()));
      this.result = result;
    }

    /** Copies the value, because functions such as {@code zip_with} keep it past the next call. */
    @Override
    public InternalRow apply(Object value) {
      if (writer == null) {
        SlotHandle ours = result.describedAsResult();
        writer =
            ours == null
                ? ForeignEncoder.of(result.encoder()).writer()
                : new SlotEncoder(ours)::encode;
      }
      return new GenericInternalRow(new Object[] {InternalRow.copyValue(writer.apply(value))});
    }
  }
}
