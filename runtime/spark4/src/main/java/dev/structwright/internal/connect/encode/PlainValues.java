package dev.structwright.internal.connect.encode;

import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.Codec;
import org.apache.spark.sql.catalyst.encoders.RowEncoder;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.CalendarIntervalType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Tells the client how to move the values of a plain row to and from Arrow. Spark's own row encoder
 * would move old dates to another calendar, and reorder or merge the entries of a map.
 */
final class PlainValues {
  private PlainValues() {}

  @SuppressWarnings("unchecked") // Spark hands over values as objects.
  static AgnosticEncoder<Object> encoder(DataType type) {
    return (AgnosticEncoder<Object>) choose(type);
  }

  private static AgnosticEncoder<?> choose(DataType type) {
    if (type instanceof StructType struct) {
      return AnyStruct.encoder(struct, PlainValues::encoder, given -> {});
    }
    if (type instanceof ArrayType array) {
      return new AgnosticEncoders.IterableEncoder<>(
          tag(List.class), encoder(array.elementType()), true, true);
    }
    if (type instanceof MapType map) {
      return new AgnosticEncoders.TransformingEncoder<>(
          tag(Object.class),
          new AgnosticEncoders.MapEncoder<>(
              tag(StoredMap.class), encoder(map.keyType()), encoder(map.valueType()), true),
          new JavaMaps(),
          true);
    }
    if (type instanceof DateType) {
      return new AgnosticEncoders.LocalDateEncoder(false);
    }
    if (type instanceof TimestampType) {
      return new AgnosticEncoders.InstantEncoder(false);
    }
    if (type instanceof CalendarIntervalType) {
      // The client cannot read it, and no record can hold it, so it is an extra column or refused.
      return AgnosticEncoders.NullEncoder$.MODULE$;
    }
    AgnosticEncoder<Row> row = RowEncoder.encoderFor(new StructType().add("value", type));
    return ((AgnosticEncoders.StructEncoder<Row>) row).fields().head().enc();
  }

  static ClassTag<Object> tag(Class<?> type) {
    return ClassTag$.MODULE$.apply(type);
  }

  /** Shows the map of Scala's that a row holds as one of Java's. */
  private record JavaMaps()
      implements Codec<Object, Object>, Function0<Codec<? super Object, Object>> {
    @Override
    public Codec<Object, Object> apply() {
      return this;
    }

    @Override
    public @Nullable Object encode(@Nullable Object held) {
      return held == null ? null : CollectionConverters.asJava((scala.collection.Map<?, ?>) held);
    }

    @Override
    public @Nullable Object decode(@Nullable Object stored) {
      return stored;
    }
  }
}
