package dev.structwright.internal.connect.conform;

import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.schema.BadValues;
import dev.structwright.internal.core.schema.Narrowing;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.LongType;

/** Casts a scalar, which must be safe to repeat, and refuses one that would change. */
public final class CheckedCasts {
  /** Spark turns this double into the largest long, and that long into this double. */
  private static final double PAST_LONG = 0x1p63;

  private CheckedCasts() {}

  /**
   * Returns {@code result}, which is null just where {@code source} is, whatever Spark makes of it.
   */
  public static Value like(Value source, Column result, DataType type) {
    if (source.nullable()) {
      return Value.of(result, type, true);
    }
    return Value.of(result, type, false).loosened(true).present();
  }

  static Value narrowed(Value source, Narrowing change, String path) {
    Column value = source.column();
    Column narrow = tried(value, change.from(), change.to());
    Refusal refusal = Refusal.showing(value, text -> BadValues.wouldChange(path, text, change));
    Column bad =
        value.isNotNull().and(functions.not(comesBack(value, narrow, change).eqNullSafe(true)));
    return like(source, functions.coalesce(refusal.where(bad), narrow), change.to());
  }

  /** A floating-point number counts by the digits that it prints, as in {@link Narrowing}. */
  private static Column tried(Column value, DataType from, DataType to) {
    return (isFloating(from) && to instanceof DecimalType
            ? value.cast(DataTypes.StringType)
            : value)
        .try_cast(to);
  }

  private static Column comesBack(Column value, Column narrow, Narrowing change) {
    DataType from = change.from();
    DataType to = change.to();
    if (to instanceof BooleanType) {
      return value.equalTo(0).or(value.equalTo(1));
    }
    // A cast back to the decimal itself could round a difference away.
    DataType back =
        from instanceof DecimalType decimal
            ? new DecimalType(
                DecimalType.MAX_PRECISION(),
                DecimalType.MAX_PRECISION() - decimal.precision() + decimal.scale())
            : from;
    Column same = tried(narrow, to, back).equalTo(value.cast(back));
    if (isFloating(from) && to instanceof LongType) {
      return same.and(value.lt(PAST_LONG));
    }
    return from instanceof LongType && isFloating(to) ? same.and(narrow.lt(PAST_LONG)) : same;
  }

  private static boolean isFloating(DataType type) {
    return type instanceof FloatType || type instanceof DoubleType;
  }

  /** Fits a whole number or a decimal to a decimal column. */
  static Value decimal(Value source, DecimalType type, String path) {
    Column value =
        source.type() instanceof DecimalType
            ? source.column()
            : source.column().cast(new DecimalType(20, 0));
    Column fitted = value.try_cast(type);
    Column tooLong =
        value.isNotNull().and(functions.floor(functions.abs(value)).try_cast(type).isNull());
    Column rounded = functions.not(fitted.try_cast(source.type()).eqNullSafe(source.column()));
    return like(
        source,
        functions.coalesce(
            Refusal.showing(value, text -> BadValues.tooManyDigits(path, text, type))
                .where(tooLong),
            Refusal.showing(value, text -> BadValues.wouldBeRounded(path, text, type))
                .where(rounded),
            fitted),
        type);
  }
}
