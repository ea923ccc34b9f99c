package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** An enum, stored by {@code name()}. */
public final class EnumType<E extends Enum<E>> extends ValueType<E> {
  private static final int FEW = 8;

  private final Class<E> type;
  private final E[] constants;
  private final Map<UTF8String, E> byName = new HashMap<>();
  private final UTF8String[] names;

  EnumType(Class<E> type) {
    this.type = type;
    this.constants = type.getEnumConstants();
    this.names = new UTF8String[constants.length];
    for (int i = 0; i < constants.length; i++) {
      names[i] = UTF8String.fromString(constants[i].name());
      byName.put(names[i], constants[i]);
    }
  }

  /** Returns the constants' names, in their order. */
  public List<String> names() {
    return Arrays.stream(names).map(UTF8String::toString).toList();
  }

  @Override
  public Shape shape() {
    return ValueTypes.STRING.shape();
  }

  @SuppressWarnings("EnumOrdinal") // The table is built from the same class, and never stored.
  private UTF8String name(E value) {
    return names[value.ordinal()];
  }

  /** Comparing with a few names is quicker than hashing one. */
  private @Nullable E find(UTF8String name) {
    for (int i = 0; i < Math.min(names.length, FEW); i++) {
      if (names[i].numBytes() == name.numBytes() && names[i].equals(name)) {
        return constants[i];
      }
    }
    return byName.get(name);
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
    return (in, ordinal) -> {
      UTF8String name = in.getUTF8String(ordinal);
      E value = find(name);
      if (value == null) {
        throw new ValueException(
            path,
            "'"
                + name
                + "' is not a constant of "
                + type.getSimpleName()
                + ", which has: "
                + Names.list(name.toString(), names())
                + ". Add the constant, or map the text with @Convert.");
      }
      return value;
    };
  }

  @Override
  boolean keepsValuesApart() {
    return true;
  }
}
