package dev.structwright.record;

import com.esotericsoftware.kryo.Kryo;
import dev.structwright.internal.kryo.RecordSerializer;
import dev.structwright.internal.kryo.UnmodifiableSerializer;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets any Java record cross an RDD shuffle, {@code reduce} or a broadcast, without being {@code
 * Serializable}. It also adds the collections of {@code List.of}, {@code Set.of} and {@code
 * Map.of}. Datasets need none of this, as long as their encoder carries the records. Set:
 *
 * <pre>
 * spark.serializer=org.apache.spark.serializer.KryoSerializer
 * spark.kryo.registrator=dev.structwright.record.KryoRecords
 * </pre>
 */
public final class KryoRecords implements KryoRegistrator {
  /** For Spark, which makes the registrator by its name. */
  public KryoRecords() {}

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.addDefaultSerializer(Record.class, RecordSerializer.class);
    UnmodifiableSerializer.registerIn(kryo);
  }
}
