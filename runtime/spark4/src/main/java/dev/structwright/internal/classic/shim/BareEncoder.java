package dev.structwright.internal.classic.shim;

import com.esotericsoftware.kryo.Serializer;
import org.apache.spark.sql.catalyst.analysis.Analyzer;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * An encoder that has no expressions, for one value of a UDF. It claims the type {@code void}, to
 * which Spark casts nothing: for any other, Spark would narrow an argument and match its fields by
 * position.
 */
public abstract class BareEncoder extends ExpressionEncoder<Object> {
  private static final long serialVersionUID = 1L;

  private static final BoundReference NOTHING = new BoundReference(0, DataTypes.NullType, true);

  protected BareEncoder() {
    this(AgnosticEncoders.NullEncoder$.MODULE$);
  }

  @SuppressWarnings("unchecked") // Classic Spark never uses it to convert a value.
  private BareEncoder(AgnosticEncoder<?> sent) {
    super((AgnosticEncoder<Object>) sent, NOTHING, NOTHING);
  }

  /** Returns this encoder, in whose place the Connect client sends {@code sent} to its server. */
  public final BareEncoder sentAs(AgnosticEncoder<?> sent) {
    BareEncoder classic = this;
    return new BareEncoder(sent) {
      private static final long serialVersionUID = 1L;

      @Override
      protected ExpressionEncoder<Object> boundTo(DataType given) {
        return classic.boundTo(given);
      }

      @Override
      public Serializer<Object> createSerializer() {
        return classic.createSerializer();
      }
    };
  }

  /** Returns the encoder for a column of the type {@code given}. */
  protected ExpressionEncoder<Object> boundTo(DataType given) {
    return this;
  }

  @Override
  public final ExpressionEncoder<Object> resolveAndBind(Seq<Attribute> columns, Analyzer analyzer) {
    return boundTo(columns.head().dataType());
  }

  /** Spark compares the expressions, and so would keep an unbound encoder for a bound one. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(this);
  }
}
