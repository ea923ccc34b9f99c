package dev.structwright.internal.files.infer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;

/** The types other than string that a column of a text file can get, the preferred ones first. */
enum ScalarGuess {
  BOOLEAN,
  LONG,
  /** A decimal without a fraction. It comes before a double, which would suit few such numbers. */
  LARGE_WHOLE,
  DOUBLE,
  DECIMAL,
  DATE,
  LOCAL_TIME,
  INSTANT;

  /** What a CSV field or a folder's name may be. */
  static final Set<ScalarGuess> ANY = Collections.unmodifiableSet(EnumSet.allOf(ScalarGuess.class));

  /** What a JSON value without quotes may be. */
  static final Set<ScalarGuess> UNQUOTED =
      Collections.unmodifiableSet(EnumSet.range(BOOLEAN, DECIMAL));

  /** What a JSON string may be. Its writer had a way to write numbers, and chose not to. */
  static final Set<ScalarGuess> QUOTED = Collections.unmodifiableSet(EnumSet.range(DATE, INSTANT));

  /** Returns the type. A decimal gets {@code scale} digits after its point. */
  DataType type(int scale) {
    return switch (this) {
      case BOOLEAN -> DataTypes.BooleanType;
      case LONG -> DataTypes.LongType;
      case LARGE_WHOLE, DECIMAL -> new DecimalType(DecimalType.MAX_PRECISION(), scale);
      case DOUBLE -> DataTypes.DoubleType;
      case DATE -> DataTypes.DateType;
      case LOCAL_TIME -> DataTypes.TimestampNTZType;
      case INSTANT -> DataTypes.TimestampType;
    };
  }
}
