package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.EnumType;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;

/** The codec of an enum. */
final class EnumCodec<E extends Enum<E>> implements Codec<E> {
  private static final int FEW = 8;

  /**
   * Interpreted plans make a codec for every value, so each enum's names are converted only once.
   */
  private static final ClassValue<Map<UTF8String, Object>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<UTF8String, Object> computeValue(Class<?> type) {
          Map<UTF8String, Object> constants = new LinkedHashMap<>();
          for (Object constant : type.getEnumConstants()) {
            constants.put(UTF8String.fromString(((Enum<?>) constant).name()), constant);
          }
          return constants;
        }
      };

  private final EnumType<E> type;
  private final Map<UTF8String, Object> byName;
  private final E[] constants;
  private final UTF8String[] names;

  EnumCodec(EnumType<E> type) {
    this.type = type;
    this.byName = BY_NAME.get(type.enumClass());
    this.constants = type.enumClass().getEnumConstants();
    this.names = byName.keySet().toArray(new UTF8String[0]);
  }

  @SuppressWarnings("EnumOrdinal") // The table is built from the same class, and never stored.
  private UTF8String name(E value) {
    return names[value.ordinal()];
  }

  /** Compares with the first few names, which is quicker than hashing one. */
  private E find(UTF8String name, String path) {
    for (int i = 0; i < Math.min(names.length, FEW); i++) {
      if (names[i].numBytes() == name.numBytes() && names[i].equals(name)) {
        return constants[i];
      }
    }
    E value = type.enumClass().cast(byName.getOrDefault(name, type.fallback()));
    if (value == null) {
      throw type.unknown(name.toString(), path);
    }
    return value;
  }

  @Override
  public ValueWriter<E> writer(UnsafeWriter out, String path, DataType kept) {
    return (ordinal, value) -> out.write(ordinal, name(value));
  }

  @Override
  public ValueEncoder<E> encoder(String path, DataType kept) {
    return this::name;
  }

  @Override
  public ValueReader<E> reader(String path) {
    return (in, ordinal) -> find(in.getUTF8String(ordinal), path);
  }
}
