package dev.structwright.internal.connect.encode;

import dev.structwright.internal.classic.ClassicBackend;
import dev.structwright.internal.classic.shim.DescribedColumns;
import dev.structwright.internal.classic.shim.SpreadEncoder;
import dev.structwright.internal.encode.SlotHandle;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticExpressionPathEncoder;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructType;

/**
 * An encoder for both kinds of session. Catalyst looks for an encoder's own expressions before it
 * looks for a conversion, so it runs the classic back end's, also on a Connect server.
 */
// The path encoder is deprecated, but it is the only kind that can bring its own expressions.
@SuppressWarnings("deprecation")
class DualEncoder<T> extends ClientEncoder<T> implements AgnosticExpressionPathEncoder<T> {
  private static final long serialVersionUID = 1L;

  private final AgnosticExpressionPathEncoder<T> classic;

  private DualEncoder(SlotHandle value) {
    super(value);
    Encoder<T> exact = new ClassicBackend().encoder(value);
    this.classic = (AgnosticExpressionPathEncoder<T>) ((ExpressionEncoder<T>) exact).encoder();
  }

  static <T> AgnosticEncoder<T> of(SlotHandle value) {
    return type(value) instanceof StructType ? new OfStruct<>(value) : new DualEncoder<>(value);
  }

  @Override
  public final Expression toCatalyst(Expression input) {
    Expression stored = classic.toCatalyst(input);
    return input instanceof BoundReference ? DescribedColumns.keepMetadata(stored) : stored;
  }

  @Override
  public final Expression fromCatalyst(Expression input) {
    return classic.fromCatalyst(input);
  }

  private static final class OfStruct<T> extends DualEncoder<T> implements SpreadEncoder<T> {
    private static final long serialVersionUID = 1L;

    OfStruct(SlotHandle value) {
      super(value);
    }
  }
}
