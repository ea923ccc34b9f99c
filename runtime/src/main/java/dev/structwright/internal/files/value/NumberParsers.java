package dev.structwright.internal.files.value;

import dev.structwright.ValueException;
import dev.structwright.internal.classic.conform.ExactDecimal;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadSettings;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** The parsers of numbers. None wraps around, rounds a decimal or overflows to infinity. */
final class NumberParsers {
  private NumberParsers() {}

  static final class WholeParser extends NumberParser {
    private final int bits;
    private final long largest;

    WholeParser(int bits, String column, ReadSettings settings) {
      super(column, settings);
      this.bits = bits;
      this.largest = Long.MAX_VALUE >> (Long.SIZE - bits);
    }

    @Override
    boolean isWhole() {
      return true;
    }

    @Override
    @Nullable Object of(boolean negative, long unscaled, int scale) {
      return unscaled > largest ? null : box(negative ? -unscaled : unscaled);
    }

    @Override
    Object exact(String plain, String text) {
      BigDecimal value = decimal(plain, text);
      if (value.compareTo(BigDecimal.valueOf(largest)) > 0
          || value.compareTo(BigDecimal.valueOf(-largest - 1)) < 0) {
        throw bad(
            text,
            "overflows the range from %s to %s. Declare a wider type, such as %s"
                .formatted(-largest - 1, largest, bits == Long.SIZE ? "BigInteger." : "long."));
      }
      if (value.stripTrailingZeros().scale() > 0) {
        throw bad(
            text,
            "is not a whole number. Mend it, or declare the component as double or BigDecimal.");
      }
      return box(value.signum() == 0 ? 0 : value.longValueExact());
    }

    private Object box(long value) {
      return switch (bits) {
        case Byte.SIZE -> Byte.valueOf((byte) value);
        case Short.SIZE -> Short.valueOf((short) value);
        case Integer.SIZE -> Integer.valueOf((int) value);
        default -> Long.valueOf(value);
      };
    }
  }

  static final class FloatParser extends NumberParser {
    private static final double[] TENS =
        DoubleStream.iterate(1, ten -> ten * 10).limit(19).toArray();
    private static final Pattern ZERO = Pattern.compile("[+-]?[0.]*([eE].*)?");

    private final boolean single;

    FloatParser(boolean single, String column, ReadSettings settings) {
      super(column, settings);
      this.single = single;
    }

    /** Divides only if both operands are exact, because the result then rounds as parsing would. */
    @Override
    @Nullable Object of(boolean negative, long unscaled, int scale) {
      if (single) {
        float value = (float) unscaled / (float) TENS[scale];
        return unscaled < 1L << 24 && scale <= 10 ? Float.valueOf(negative ? -value : value) : null;
      }
      double value = (double) unscaled / TENS[scale];
      return unscaled < 1L << 53 ? Double.valueOf(negative ? -value : value) : null;
    }

    @Override
    Object exact(String plain, String text) {
      double value = single ? Float.parseFloat(plain) : Double.parseDouble(plain);
      if (Double.isInfinite(value) || (value == 0 && !ZERO.matcher(plain).matches())) {
        throw bad(
            text,
            (value == 0 ? "is too small for a " : "overflows a ")
                + (single
                    ? "float. Declare the component as double."
                    : "double. Declare the component as String."));
      }
      return box(value);
    }

    @Override
    @Nullable Object word(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "nan" -> box(Double.NaN);
        case "inf", "+inf", "infinity", "+infinity" -> box(Double.POSITIVE_INFINITY);
        case "-inf", "-infinity" -> box(Double.NEGATIVE_INFINITY);
        default -> null;
      };
    }

    private Object box(double value) {
      if (single) {
        return (float) value;
      }
      return value;
    }
  }

  static final class DecimalParser extends NumberParser {
    private final ExactDecimal exact;

    DecimalParser(DecimalType type, String column, ReadSettings settings) {
      super(column, settings);
      this.exact = new ExactDecimal(type, column);
    }

    @Override
    boolean isWhole() {
      return exact.type().scale() == 0;
    }

    @Override
    @Nullable Object of(boolean negative, long unscaled, int scale) {
      BigDecimal value = BigDecimal.valueOf(negative ? -unscaled : unscaled, scale);
      DecimalType type = exact.type();
      return scale <= type.scale() && value.precision() - scale <= type.precision() - type.scale()
          ? exact.fit(value)
          : null;
    }

    @Override
    Object exact(String plain, String text) {
      try {
        return exact.fit(decimal(plain, text));
      } catch (ValueException e) {
        throw BadRow.of(e, text);
      }
    }
  }
}
