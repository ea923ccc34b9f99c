package dev.structwright.benchmarks;

import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;

/** An encoder's two directions, as Spark runs them. */
record Codec<T>(ExpressionEncoder.Serializer<T> write, ExpressionEncoder.Deserializer<T> read) {
  static <T> Codec<T> of(Encoder<T> encoder) {
    ExpressionEncoder<T> unbound =
        org.apache.spark.sql.catalyst.encoders.package$.MODULE$.encoderFor(encoder);
    ExpressionEncoder<T> bound =
        unbound.resolveAndBind(
            unbound.resolveAndBind$default$1(), unbound.resolveAndBind$default$2());
    return new Codec<>(bound.createSerializer(), bound.createDeserializer());
  }
}
