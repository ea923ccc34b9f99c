package dev.structwright.internal.classic.udf;

import dev.structwright.internal.classic.shim.Seqs;
import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.encoders.package$;
import org.apache.spark.sql.catalyst.types.DataTypeUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** An encoder that is not ours, used for one value and not for a whole row. */
record ForeignEncoder(ExpressionEncoder<Object> encoder) implements Serializable {
  @SuppressWarnings("unchecked") // Spark hands over values as objects.
  static ForeignEncoder of(Encoder<?> encoder) {
    return new ForeignEncoder(package$.MODULE$.encoderFor((Encoder<Object>) encoder));
  }

  /** Returns the type of the values that it writes. */
  DataType type() {
    return spreads() ? encoder.schema() : encoder.schema().fields()[0].dataType();
  }

  /** Binds it to values of {@code type}, as nullable ones, so that it looks for nulls. */
  ForeignEncoder boundTo(DataType type) {
    StructType columns = spreads() ? (StructType) type : new StructType().add("value", type);
    return new ForeignEncoder(
        encoder.resolveAndBind(
            Seqs.of(Seqs.list(DataTypeUtils.toAttributes(columns.asNullable()))),
            encoder.resolveAndBind$default$2()));
  }

  /** Returns a reader of a row's only column, for one thread. */
  Function<InternalRow, @Nullable Object> reader() {
    ExpressionEncoder.Deserializer<Object> read = encoder.createDeserializer();
    if (spreads()) {
      int width = encoder.schema().length();
      return row -> row.isNullAt(0) ? null : read.apply(row.getStruct(0, width));
    }
    boolean primitive = encoder.clsTag().runtimeClass().isPrimitive();
    return row -> primitive && row.isNullAt(0) ? null : read.apply(row);
  }

  /** Returns a writer for one thread. Each result is valid until its next call. */
  Function<Object, @Nullable Object> writer() {
    ExpressionEncoder.Serializer<Object> write = encoder.createSerializer();
    DataType type = type();
    return spreads() ? write::apply : value -> write.apply(value).get(0, type);
  }

  /** Whether the encoder takes a value's fields for the columns of a row. */
  private boolean spreads() {
    return encoder.isSerializedAsStructForTopLevel();
  }
}
