package dev.structwright.internal.classic.shim;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.RowEncoder;
import scala.collection.immutable.Seq;

/** The encoder of a struct, which Spark 4 spreads over columns. */
final class AgnosticRecordEncoder<T> extends AgnosticValueEncoder<T>
    implements AgnosticEncoders.StructEncoder<T> {
  private static final long serialVersionUID = 1L;

  AgnosticRecordEncoder(RowMapping mapping) {
    super(mapping);
  }

  @Override
  public Seq<AgnosticEncoders.EncoderField> fields() {
    return ((AgnosticEncoders.StructEncoder<Row>) RowEncoder.encoderFor(schema())).fields();
  }

  @Override
  public boolean isStruct() {
    return true;
  }

  /** Scala requires this setter for the trait's value, which {@link #isStruct} overrides. */
  @Override
  public void
      org$apache$spark$sql$catalyst$encoders$AgnosticEncoders$StructEncoder$_setter_$isStruct_$eq(
          boolean isStruct) {}
}
