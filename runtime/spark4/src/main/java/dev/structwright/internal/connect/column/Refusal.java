package dev.structwright.internal.connect.column;

import dev.structwright.StructwrightException;
import java.util.UUID;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/**
 * One of our errors, as the server raises it in a task. It arrives as Spark's exception with our
 * message.
 */
public record Refusal(Column message) {
  /** Holds the place of a value in a message. */
  private static final String GAP = UUID.randomUUID().toString();

  public static Refusal of(StructwrightException refusal) {
    return new Refusal(functions.lit(refusal.getMessage()));
  }

  /** Returns the refusal that shows a row's {@code value} once in its message. */
  public static Refusal showing(Column value, Function<String, StructwrightException> refusal) {
    String[] around = String.valueOf(refusal.apply(GAP).getMessage()).split(GAP, 2);
    return new Refusal(
        functions.concat(
            functions.lit(around[0]), value.cast(DataTypes.StringType), functions.lit(around[1])));
  }

  /** Returns the column that raises it, and has the type of a bare null. */
  public Column raised() {
    return functions.raise_error(functions.concat(message, Gate.MARK));
  }

  /** Returns the column that raises it where {@code bad} is true, and is otherwise a bare null. */
  public Column where(Column bad) {
    return functions.when(bad, raised());
  }
}
