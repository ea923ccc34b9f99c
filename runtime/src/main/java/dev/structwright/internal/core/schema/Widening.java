package dev.structwright.internal.core.schema;

import java.util.List;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.VarcharType;
import org.apache.spark.sql.types.YearMonthIntervalType;

/**
 * The changes of a scalar's type that lose nothing. Spark's own {@code canUpCast} does not serve,
 * because it lets a long become a float, and any value become text.
 */
public final class Widening {
  private static final List<DataType> WHOLE =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  /** The digits of each whole type's largest value. It holds every number with fewer. */
  private static final List<Integer> DIGITS = List.of(3, 5, 10, 19);

  private Widening() {}

  /** Whether every value of {@code from} is exactly a value of {@code to}. */
  public static boolean isSafe(DataType from, DataType to) {

    int rank = WHOLE.indexOf(from);
    if (rank >= 0) {
      return WHOLE.indexOf(to) >= rank
          || (to.equals(DataTypes.FloatType) && rank <= WHOLE.indexOf(DataTypes.ShortType))
          || (to.equals(DataTypes.DoubleType) && rank <= WHOLE.indexOf(DataTypes.IntegerType))
          || (to instanceof DecimalType decimal && wholeDigits(decimal) >= DIGITS.get(rank));
    }
    if (from instanceof DecimalType source) {
      return to instanceof DecimalType target
          ? target.scale() >= source.scale() && wholeDigits(target) >= wholeDigits(source)
          : source.scale() == 0
              && WHOLE.contains(to)
              && source.precision() < DIGITS.get(WHOLE.indexOf(to));
    }
    if (from instanceof DayTimeIntervalType source && to instanceof DayTimeIntervalType target) {
      return target.endField() >= source.endField();
    }
    if (from instanceof YearMonthIntervalType source
        && to instanceof YearMonthIntervalType target) {
      return target.endField() >= source.endField();
    }
    return from.equals(to)
        || (from.equals(DataTypes.FloatType) && to.equals(DataTypes.DoubleType))
        || (from.equals(DataTypes.DateType) && to.equals(DataTypes.TimestampNTZType))
        // Spark 4's collations change how text compares, not the text. Its char is a string too.
        || (from instanceof StringType && to instanceof StringType && length(to) < 0);
  }

  /**
   * Like {@link #isSafe}, for a table's columns. Only those can be {@code char} or {@code varchar}.
   */
  public static boolean isSafeInTable(DataType from, DataType to) {
    if (length(to) >= 0) {
      return to instanceof VarcharType && length(from) >= 0 && length(from) <= length(to);
    }
    return from instanceof NullType || isSafe(length(from) >= 0 ? DataTypes.StringType : from, to);
  }

  public static boolean isWhole(DataType type) {
    return WHOLE.contains(type);
  }

  private static int length(DataType type) {
    return type instanceof CharType text
        ? text.length()
        : type instanceof VarcharType text ? text.length() : -1;
  }

  private static int wholeDigits(DecimalType type) {
    return type.precision() - type.scale();
  }
}
