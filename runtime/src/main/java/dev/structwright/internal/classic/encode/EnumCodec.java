package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.EnumType;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;

/** The codec of an enum. */
final class EnumCodec<E extends Enum<E>> extends Codec<E> {
  private static final int FEW = 8;

  private final EnumType<E> type;
  private final E[] constants;
  private final UTF8String[] names;
  private final Map<UTF8String, E> byName = new HashMap<>();

  EnumCodec(EnumType<E> type) {
    this.type = type;
    this.constants = type.enumClass().getEnumConstants();
    this.names = new UTF8String[constants.length];
    for (int i = 0; i < constants.length; i++) {
      names[i] = UTF8String.fromString(constants[i].name());
      byName.put(names[i], constants[i]);
    }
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
    E value = byName.get(name);
    if (value == null) {
      throw type.unknown(name.toString(), path);
    }
    return value;
  }

  @Override
  ValueWriter<E> writer(UnsafeWriter out, String path, DataType kept) {
    return (ordinal, value) -> out.write(ordinal, name(value));
  }

  @Override
  ValueEncoder<E> encoder(String path, DataType kept) {
    return this::name;
  }

  @Override
  ValueReader<E> reader(String path) {
    return (in, ordinal) -> find(in.getUTF8String(ordinal), path);
  }
}
