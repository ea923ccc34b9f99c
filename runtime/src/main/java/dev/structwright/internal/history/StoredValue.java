package dev.structwright.internal.history;

import dev.structwright.internal.core.schema.ScalarEntry;
import java.time.Year;
import java.util.List;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.jspecify.annotations.Nullable;

/** The values that one version of a record can write to a column, or to a place inside one. */
sealed interface StoredValue
    permits StoredValue.Scalar,
        StoredValue.Constants,
        StoredValue.Marker,
        StoredValue.Sequence,
        StoredValue.Mapping,
        StoredStruct {
  /** Returns the type as it stands in the flat layout. */
  DataType type();

  /**
   * A value with nothing inside.
   *
   * @param javaType the class whose values the column is limited to, or null if any value can occur
   */
  record Scalar(DataType type, @Nullable Class<?> javaType) implements StoredValue {
    static Scalar of(ScalarEntry<?, ?> entry) {
      boolean limited =
          entry.column().equals(DataTypes.StringType)
              ? entry.javaType() != String.class
              : entry.javaType() == Year.class;
      return new Scalar(entry.column(), limited ? entry.javaType() : null);
    }

    /** Returns what a version file calls it. */
    String name() {
      return javaType == null ? type.simpleString() : javaType.getName();
    }
  }

  /** The names of an enum's constants. They are sorted, because their order is not stored. */
  record Constants(List<String> names) implements StoredValue {
    public Constants {
      names = names.stream().sorted().toList();
    }

    @Override
    public DataType type() {
      return DataTypes.StringType;
    }
  }

  /** The {@code true} that stands for a sealed interface's case without components. */
  record Marker() implements StoredValue {
    @Override
    public DataType type() {
      return DataTypes.BooleanType;
    }
  }

  /** An array, which is {@code distinct} if it is written from a set. */
  record Sequence(StoredValue element, boolean containsNull, boolean distinct)
      implements StoredValue {
    @Override
    public DataType type() {
      return new ArrayType(element.type(), containsNull);
    }
  }

  /** A map. */
  record Mapping(StoredValue key, StoredValue value, boolean containsNull) implements StoredValue {
    @Override
    public DataType type() {
      return new MapType(key.type(), value.type(), containsNull);
    }
  }
}
