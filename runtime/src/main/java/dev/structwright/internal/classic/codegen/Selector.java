package dev.structwright.internal.classic.codegen;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.jspecify.annotations.Nullable;

/**
 * The part of a value that a {@link ContentEdit} changes.
 *
 * @param position the index or the key, for the kinds that pick one
 */
public record Selector(Kind kind, @Nullable Literal position) implements Serializable {
  public static final Selector WHOLE = new Selector(Kind.WHOLE, null);
  public static final Selector ELEMENTS = new Selector(Kind.ELEMENTS, null);
  public static final Selector VALUES = new Selector(Kind.VALUES, null);
  public static final Selector KEYS = new Selector(Kind.KEYS, null);

  public enum Kind {
    /** Selects the value itself, which is evaluated once however often the bodies read it. */
    WHOLE,
    ELEMENTS,
    /** Selects one element, if the array is that long. */
    INDEX,
    VALUES,
    /** Selects every key. The bodies must keep keys distinct and non-null. */
    KEYS,
    /** Selects the value under one key, if the map has it. */
    KEY,
    /** Selects the value under one key, which is added last if the map lacks it. */
    NEW_KEY
  }

  public static Selector index(int index) {
    return new Selector(Kind.INDEX, new Literal(index, DataTypes.IntegerType));
  }

  public static Selector key(Literal key, boolean addIfAbsent) {
    return new Selector(addIfAbsent ? Kind.NEW_KEY : Kind.KEY, key);
  }

  /** Returns what the first body gets, when editing a value of {@code type}. */
  public Argument argument(DataType type, boolean nullable) {
    if (kind == Kind.WHOLE) {
      return new Argument(0, type, nullable);
    }
    if (type instanceof ArrayType array) {
      return new Argument(0, array.elementType(), array.containsNull());
    }
    MapType map = (MapType) type;
    return kind == Kind.KEYS
        ? new Argument(0, map.keyType(), false)
        : new Argument(0, map.valueType(), map.valueContainsNull());
  }

  /** Returns the type of {@code container} once its selected items have the type {@code item}. */
  public DataType holding(DataType container, DataType item, boolean nullable) {
    if (kind == Kind.WHOLE) {
      return item;
    }
    if (container instanceof MapType map) {
      return kind == Kind.KEYS
          ? new MapType(item, map.valueType(), map.valueContainsNull())
          : new MapType(map.keyType(), item, nullable);
    }
    return new ArrayType(item, nullable);
  }

  /** Returns the position, for the kinds that have one. */
  public Literal picked() {
    return Objects.requireNonNull(position);
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + (position == null ? "" : " " + position.sql());
  }
}
