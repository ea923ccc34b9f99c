package dev.structwright.internal.classic.udf;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.RowProjection;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.encode.SlotReader;
import dev.structwright.internal.classic.shim.BareEncoder;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.plan.UdfValue;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.encode.SlotHandle;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Reads one argument of a function. Spark's analyzer binds it to the column of each call. */
final class ArgumentEncoder extends BareEncoder {
  private static final long serialVersionUID = 1L;

  private final UdfValue parameter;
  private final int position;
  private final @Nullable Bound bound;

  ArgumentEncoder(UdfValue parameter, int position) {
    this(parameter, position, null);
  }

  private ArgumentEncoder(UdfValue parameter, int position, @Nullable Bound bound) {
    this.parameter = parameter;
    this.position = position;
    this.bound = bound;
  }

  @Override
  protected ExpressionEncoder<Object> boundTo(DataType given) {
    ForeignEncoder encoder = ForeignEncoder.of(parameter.encoder());
    Shape wanted = parameter.wanted(given, encoder.type());
    Conversion conversion = UdfValue.bind(position, given, wanted, Expressions.activeNames());
    Expression value =
        new Conformer(Binder.Use.DECODE).value(conversion, new BoundReference(0, given, true));
    SlotHandle ours = parameter.described();
    return new ArgumentEncoder(
        parameter,
        position,
        new Bound(value, ours, ours == null ? encoder.boundTo(wanted.nested()) : null));
  }

  @Override
  public Deserializer<Object> createDeserializer() {
    return new Reader(Objects.requireNonNull(bound, "Spark has not resolved the function's call"));
  }

  /** The argument in the wanted layout, and the one of two decoders that reads it. */
  private record Bound(
      Expression value, @Nullable SlotHandle ours, @Nullable ForeignEncoder foreign)
      implements Serializable {
    Function<InternalRow, @Nullable Object> reader() {
      Function<InternalRow, @Nullable Object> decoder = decoder();
      if (value instanceof BoundReference) {
        return decoder;
      }
      RowProjection layout = new RowProjection(List.of(value));
      return row -> decoder.apply(layout.apply(row));
    }

    private Function<InternalRow, @Nullable Object> decoder() {
      if (ours == null) {
        return Objects.requireNonNull(foreign).reader();
      }
      SlotReader<?> reader = new SlotReader<>(ours.slot().type().nullable(), ours.path());
      return row -> reader.read(row, 0);
    }
  }

  private static final class Reader extends Deserializer<Object> {
    private static final long serialVersionUID = 1L;

    private final Bound bound;
    private transient @Nullable Function<InternalRow, @Nullable Object> reader;

    Reader(Bound bound) {
      super(Seqs.<Expression>of(List.of()));
      this.bound = bound;
    }

    @Override
    public @Nullable Object apply(InternalRow argument) {
      if (reader == null) {
        reader = bound.reader();
      }
      return reader.apply(argument);
    }
  }
}
