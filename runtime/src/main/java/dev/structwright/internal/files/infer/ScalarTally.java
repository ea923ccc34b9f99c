package dev.structwright.internal.files.infer;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;

/** The types that take every single value seen in one place. */
final class ScalarTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final EnumSet<ScalarGuess> possible = EnumSet.allOf(ScalarGuess.class);
  private int wholeDigits;
  private int scale;

  /** Counts a value, which the way it is written limits to the {@code allowed} types. */
  void add(String text, Set<ScalarGuess> allowed, ExactParsers parsers) {
    possible.removeIf(guess -> !allowed.contains(guess) || !parsers.takes(guess, text));
    if (possible.contains(ScalarGuess.DECIMAL)) {
      BigDecimal number = new BigDecimal(text);
      widen(number.precision() - number.scale(), number.scale());
    }
  }

  void merge(ScalarTally other) {
    possible.retainAll(other.possible);
    widen(other.wholeDigits, other.scale);
  }

  private void widen(int before, int after) {
    wholeDigits = Math.max(wholeDigits, before);
    scale = Math.max(scale, after);
    if (wholeDigits + scale > DecimalType.MAX_PRECISION()) {
      possible.remove(ScalarGuess.LARGE_WHOLE);
      possible.remove(ScalarGuess.DECIMAL);
    }
  }

  DataType type() {
    return possible.isEmpty() ? DataTypes.StringType : possible.iterator().next().type(scale);
  }
}
