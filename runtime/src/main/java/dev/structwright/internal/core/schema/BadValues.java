package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import org.apache.spark.sql.types.DecimalType;

/**
 * The words in which a value is refused, whichever back end finds it. Each takes the value as text.
 */
public final class BadValues {
  private BadValues() {}

  public static ValueException wouldChange(String path, String value, Narrowing change) {
    return new ValueException(
        path,
        "'%s' would change as %s. Mend the value, or give the component a type that holds %s."
            .formatted(value, change.to().simpleString(), change.from().simpleString()));
  }

  public static ValueException tooManyDigits(String path, String value, DecimalType type) {
    return new ValueException(
        path, value + " has too many digits for " + type.simpleString() + ". Raise @Precision.");
  }

  public static ValueException wouldBeRounded(String path, String value, DecimalType type) {
    return new ValueException(
        path,
        "%s would be rounded in %s. Round it first, or raise the scale of @Precision."
            .formatted(value, type.simpleString()));
  }

  /** Returns the refusal of a map in which substitutes have made two keys equal. */
  public static ValueException sameKeys(String path, String key) {
    return new ValueException(
        path,
        "two keys both read as '%s', so one entry would be lost. Add the constants that the enum lacks, or declare the keys as String."
            .formatted(key));
  }

  /** Returns the refusal of a flattened list with an empty slot before a filled one. */
  public static ValueException gapInSlots(String path, String slot) {
    return new ValueException(
        path,
        "the columns of slot %s are all null, but a later slot is set and elements are non-null. Close the gap, or make the elements @Nullable."
            .formatted(slot));
  }
}
