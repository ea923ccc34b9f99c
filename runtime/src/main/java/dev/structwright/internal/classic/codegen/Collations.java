package dev.structwright.internal.classic.codegen;

import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;

/** Spark 4's collations, which are part of a string's type. Spark 3.5 has none. */
public final class Collations {
  private Collations() {}

  public static boolean areIn(DataType type) {
    return type.existsRecursively(
        part -> part instanceof StringType && !part.equals(DataTypes.StringType));
  }

  /** Returns {@code actual}, a {@code declared} but for its collations, if it has any. */
  public static DataType kept(DataType declared, DataType actual) {
    return areIn(actual) ? actual : declared;
  }

  /**
   * Returns {@code argument} in a form that compares as a column does. Spark would take its
   * collation for a literal's, which does not win over another literal's.
   */
  public static Expression asColumn(Argument argument) {
    return areIn(argument.dataType())
        ? Expressions.alias(argument, argument.prettyName(), null)
        : argument;
  }
}
