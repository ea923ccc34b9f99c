package dev.structwright.internal.files.infer;

import dev.structwright.internal.encode.ValueTypes;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.SparkOptions;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.value.ValueParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the reader's parser for a type takes a text and loses nothing of it. The parsers
 * alone would take more, such as {@code 007} for 7. It is not thread-safe.
 */
final class ExactParsers {
  /** A plus sign, a leading zero or a space between digits marks a code or a phone number. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*|(?=\\.\\d))(\\.\\d+)?([eE][+-]?\\d{1,4})?");

  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d*");
  private static final Pattern NOT_FINITE = Pattern.compile("NaN|nan|-?(Inf|inf|Infinity)");

  /** These would pass for dates, but are as likely to be a number or a version. */
  private static final Pattern DATE_LOOKALIKE =
      Pattern.compile("\\p{Nd}+|\\d+\\.\\d\\.\\d+|\\d+\\.\\d+\\.\\d");

  private static final Pattern BELOW_MICROSECONDS = Pattern.compile(":\\d\\d[.,]\\d{6}0*[1-9]");

  /** A double keeps any number with this many digits, unless it is very near zero. */
  private static final int SAFE_DIGITS = 15;

  private static final int LONGEST = 100;

  private final ValueParser booleans;
  private final ValueParser longs;
  private final ValueParser doubles;
  private final ValueParser dates;
  private final ValueParser localTimes;
  private final ValueParser instants;
  private final ValueParser instantsFurtherEast;

  ExactParsers(ReadSettings settings) {
    this.booleans = parser(Boolean.class, settings);
    this.longs = parser(Long.class, settings);
    this.doubles = parser(Double.class, settings);
    this.dates = parser(LocalDate.class, settings);
    this.localTimes = parser(LocalDateTime.class, settings);
    this.instants = parser(Instant.class, SparkOptions.set(settings, "timeZone", "UTC"));
    this.instantsFurtherEast =
        parser(Instant.class, SparkOptions.set(settings, "timeZone", "+01:00"));
  }

  private static ValueParser parser(Class<?> type, ReadSettings settings) {
    return ValueParser.of(ValueTypes.of(type), "", settings);
  }

  /** Tells whether any type but string takes the text. */
  boolean isTyped(String text) {
    return ScalarGuess.ANY.stream().anyMatch(guess -> takes(guess, text));
  }

  /** For a decimal, this checks only the form, because the digits of all values decide together. */
  boolean takes(ScalarGuess guess, String text) {
    if (text.isEmpty()
        || text.length() > LONGEST
        || Spelling.strip(text).length() < text.length()) {
      return false;
    }
    return switch (guess) {
      case BOOLEAN -> read(booleans, text) != null;
      case LONG -> WHOLE.matcher(text).matches() && read(longs, text) != null;
      case LARGE_WHOLE -> WHOLE.matcher(text).matches();
      case DOUBLE -> read(doubles, text) instanceof Double value && isExact(value, text);
      case DECIMAL -> NUMBER.matcher(text).matches();
      case DATE -> Spelling.narrow(text).indexOf(':') < 0 && time(dates, text) != null;
      case LOCAL_TIME -> time(localTimes, text) != null;
      case INSTANT -> namesItsZone(text);
    };
  }

  private static boolean isExact(double value, String text) {
    if (!NUMBER.matcher(text).matches()) {
      return NOT_FINITE.matcher(text).matches();
    }
    BigDecimal written = new BigDecimal(text).stripTrailingZeros();
    if (written.precision() <= SAFE_DIGITS && Math.abs(value) >= Double.MIN_NORMAL) {
      return true;
    }
    // Before Java 19 a double is sometimes printed with a digit more than it needs.
    return BigDecimal.valueOf(value).compareTo(written) == 0
        || new BigDecimal(value).round(MathContext.DECIMAL64).compareTo(written) == 0;
  }

  /** A time without a zone would depend on the session, so it is no instant. */
  private boolean namesItsZone(String text) {
    Object instant = time(instants, text);
    return instant != null && instant.equals(read(instantsFurtherEast, text));
  }

  private static @Nullable Object time(ValueParser parser, String text) {
    return DATE_LOOKALIKE.matcher(text).matches()
            || BELOW_MICROSECONDS.matcher(Spelling.narrow(text)).find()
        ? null
        : read(parser, text);
  }

  private static @Nullable Object read(ValueParser parser, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      return parser.read(bytes, 0, bytes.length);
    } catch (BadRow e) {
      return null;
    }
  }
}
