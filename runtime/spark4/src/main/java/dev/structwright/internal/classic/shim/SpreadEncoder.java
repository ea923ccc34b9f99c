package dev.structwright.internal.classic.shim;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.RowEncoder;
import scala.collection.immutable.Seq;

/** An encoder whose fields Spark spreads over columns. The Connect client alone can load it. */
public interface SpreadEncoder<T> extends AgnosticEncoders.StructEncoder<T> {
  @Override
  default Seq<AgnosticEncoders.EncoderField> fields() {
    return ((AgnosticEncoders.StructEncoder<Row>) RowEncoder.encoderFor(schema())).fields();
  }

  /** Scala requires this setter for the trait's value, which each class gives itself. */
  @Override
  default void
      org$apache$spark$sql$catalyst$encoders$AgnosticEncoders$StructEncoder$_setter_$isStruct_$eq(
          boolean isStruct) {}
}
