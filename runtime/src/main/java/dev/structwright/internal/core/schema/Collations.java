package dev.structwright.internal.core.schema;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;

/** Spark 4's collations, which are part of a string's type. Spark 3.5 has none. */
public final class Collations {
  private Collations() {}

  /** Whether {@code type} has a string, at any depth, whose collation is not the default. */
  public static boolean areIn(DataType type) {
    return areIn(TypeNode.of(type));
  }

  private static boolean areIn(TypeNode node) {
    return node.type() instanceof StringType
        ? !node.type().equals(DataTypes.StringType)
        : node.children().stream().anyMatch(Collations::areIn);
  }

  /**
   * Returns {@code actual} if it has collations, and else {@code declared}, which is otherwise the
   * same type.
   */
  public static DataType kept(DataType declared, DataType actual) {
    return areIn(actual) ? actual : declared;
  }
}
