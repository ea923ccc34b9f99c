package dev.structwright.internal.files.value;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.core.schema.Times;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.YearMonthIntervalType;

/** Reads durations and periods in ISO 8601, or as Spark writes intervals. */
final class SpanParser extends ValueParser {
  private static final Pattern CLOCK =
      Pattern.compile("(-?)(\\d+):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");

  private final DataType type;

  SpanParser(DataType type, String column, ReadSettings settings) {
    super(column, settings);
    this.type = type;
  }

  @Override
  Object parse(String written) {
    String text = Spelling.narrow(written);
    boolean period = type instanceof YearMonthIntervalType;
    Object value;
    try {
      if (text.regionMatches(true, 0, "INTERVAL", 0, 8)) {
        value = Expressions.cast(Expressions.text(text), type).eval(InternalRow.empty());
      } else if (period) {
        value = Times.months(Period.parse(text), column);
      } else {
        Matcher clock = CLOCK.matcher(text);
        String iso = clock.matches() ? clock.replaceFirst("$1PT$2H$3M$4S") : text;
        value = Times.micros(Duration.parse(iso), column);
      }
    } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
      value = null;
    }
    if (value == null) {
      throw not(
          written, period ? "a period such as P1Y2M" : "a duration such as PT1H30M or 1:30:00");
    }
    return value;
  }
}
