package dev.structwright.internal.classic.edit;

import dev.structwright.PathException;
import dev.structwright.internal.classic.shim.SparkShim;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Takes users' columns and names in, and refuses null ones. */
public final class Columns {
  private Columns() {}

  /** Returns the top-level column with exactly this name, whatever characters it has. */
  public static Column named(String name) {
    return functions.col(quoted(name));
  }

  /** Returns a name in backticks, for Spark's own parser. */
  private static String quoted(String name) {
    return '`' + name.replace("`", "``") + '`';
  }

  public static Expression expression(@Nullable Column value, String path) {
    if (value == null) {
      throw new PathException(
          path, "The column for " + path + " is null. For a null value, use functions.lit(null).");
    }
    return SparkShim.expression(value);
  }

  public static <T> T given(@Nullable T argument, String path, String what) {
    if (argument == null) {
      throw new PathException(
          path, "The " + what + (path.isEmpty() ? "" : " for " + path) + " is null. Give one.");
    }
    return argument;
  }

  /** Returns {@code value} without the names that {@code Column.as} gave it. */
  static Expression bare(Expression value) {
    return value instanceof Alias alias ? bare(alias.child()) : StructCalls.unlabelled(value);
  }

  /** Returns the metadata that {@code Column.as} gave {@code value}, or null. */
  static @Nullable Metadata explicitMetadata(Expression value) {
    return value instanceof Alias alias && alias.explicitMetadata().isDefined()
        ? alias.explicitMetadata().get()
        : null;
  }

  /**
   * Returns the name that {@code node} takes from an unresolved parent, or null if it is no such
   * node.
   */
  static @Nullable String fieldName(Expression node) {
    return node instanceof UnresolvedExtractValue field
            && field.extraction() instanceof Literal name
            && name.value() instanceof UTF8String text
        ? text.toString()
        : null;
  }
}
