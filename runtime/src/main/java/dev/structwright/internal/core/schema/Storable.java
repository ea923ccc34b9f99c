package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.apache.spark.sql.types.DecimalType;

/** Refuses the decimals and the text that Spark would change in storing them. */
public final class Storable {
  private Storable() {}

  /** Returns {@code value} at the column's scale, unless it would overflow or be rounded. */
  public static BigDecimal decimal(BigDecimal value, DecimalType type, String path) {
    if (value.signum() == 0) {
      return BigDecimal.valueOf(0, type.scale());
    }
    // Both checks come before any arithmetic, which on 1E+999999999 would not end.
    if ((long) value.precision() - value.scale() > type.precision() - type.scale()) {
      throw BadValues.tooManyDigits(path, value.toString(), type);
    }
    if (value.scale() > type.scale() && value.stripTrailingZeros().scale() > type.scale()) {
      throw BadValues.wouldBeRounded(path, value.toString(), type);
    }
    return value.setScale(type.scale(), RoundingMode.UNNECESSARY);
  }

  /** Returns {@code value}, unless it has half a surrogate pair. */
  public static String text(String value, String path) {
    for (int i = 0; i < value.length(); i++) {
      if (Character.isSurrogate(value.charAt(i)) && !isPaired(value, i)) {
        throw new ValueException(
            path,
            String.format(
                Locale.ROOT,
                "the text has half a surrogate pair (U+%04X at index %d), which UTF-8 cannot hold."
                    + " Mend the text, or store it as byte[].",
                (int) value.charAt(i),
                i));
      }
    }
    return value;
  }

  private static boolean isPaired(String value, int i) {
    return Character.isHighSurrogate(value.charAt(i))
        ? i + 1 < value.length() && Character.isLowSurrogate(value.charAt(i + 1))
        : i > 0 && Character.isHighSurrogate(value.charAt(i - 1));
  }
}
