package dev.structwright.internal.connect.encode;

import dev.structwright.internal.classic.shim.SpreadEncoder;
import dev.structwright.internal.core.plan.Described;
import dev.structwright.internal.encode.SlotHandle;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.reflect.ClassTag$;

/**
 * The one kind of encoder for our own classes that the Connect client accepts: a conversion to and
 * from plain rows.
 */
class ClientEncoder<T> extends AgnosticEncoders.TransformingEncoder<T, Object>
    implements Described {
  private static final long serialVersionUID = 1L;

  private final SlotHandle value;
  private final StructType schema;

  ClientEncoder(SlotHandle value) {
    super(
        ClassTag$.MODULE$.apply(Described.javaClass(value)),
        RowCodec.rows(value),
        new RowCodec.Maker<>(value),
        true);
    this.value = value;
    this.schema = Described.schema(value);
  }

  static <T> AgnosticEncoder<T> of(SlotHandle value) {
    return type(value) instanceof StructType ? new OfStruct<>(value) : new ClientEncoder<>(value);
  }

  static DataType type(SlotHandle value) {
    return value.slot().type().shape().nested();
  }

  @Override
  public final SlotHandle described() {
    return value;
  }

  @Override
  public final StructType schema() {
    return schema;
  }

  @Override
  public final DataType dataType() {
    return isStruct() ? schema : schema.fields()[0].dataType();
  }

  @Override
  public final boolean isPrimitive() {
    return false;
  }

  @Override
  public final String toString() {
    return "Encoder[" + value.name() + "]";
  }

  final Object writeReplace() {
    return new ConnectEncoders.Sent(value);
  }

  private static final class OfStruct<T> extends ClientEncoder<T> implements SpreadEncoder<T> {
    private static final long serialVersionUID = 1L;

    OfStruct(SlotHandle value) {
      super(value);
    }
  }
}
