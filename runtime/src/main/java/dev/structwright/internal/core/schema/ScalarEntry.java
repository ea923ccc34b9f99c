package dev.structwright.internal.core.schema;

import java.util.Set;
import org.apache.spark.sql.types.DataType;

/**
 * One entry of the {@link TypeTable}.
 *
 * @param storedAs the class that a back end handles in the place of {@code javaType}
 * @param form how CSV and JSON files spell a value
 */
public record ScalarEntry<T, S>(
    Class<T> javaType,
    DataType column,
    Class<S> storedAs,
    Converter<T, S> to,
    Converter<S, T> from,
    TextForm form,
    Set<Trait> traits) {
  /** Converts a value, or refuses it by its path. */
  public interface Converter<A, B> {
    B apply(A value, String path);
  }

  /** The spellings that the readers know. */
  public enum TextForm {
    TEXT,
    UUID,
    BOOLEAN,
    BINARY,
    WHOLE,
    FLOATING,
    DECIMAL,
    DATE,
    TIMESTAMP,
    SPAN,
    /** Only the text that the entry itself reads. */
    STANDARD,
    /** The same, in any letter case. */
    CODE,
    TIME_OF_DAY,
    LOCALE
  }

  /** What is true of a type, and lets a check be left out. */
  public enum Trait {
    /** Unequal values are stored unequal, so a map's keys cannot collide. */
    KEEPS_VALUES_APART,
    /** Every value of the column is one of the Java type, so reading cannot fail. */
    READS_EVERY_VALUE
  }
}
