package dev.structwright.edit;

import dev.structwright.internal.classic.edit.SqlFunction;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.SparkSessionExtensions;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds the edits of {@link Structs} to SQL. Set {@code
 * spark.sql.extensions=dev.structwright.edit.SqlFunctions} to get:
 *
 * <ul>
 *   <li>{@code add_fields(struct, 'name', value, ...)}
 *   <li>{@code rename_fields(struct, 'from', 'to', ...)}
 *   <li>{@code drop_fields(struct, 'name', ...)}
 * </ul>
 */
public final class SqlFunctions extends AbstractFunction1<SparkSessionExtensions, BoxedUnit> {
  static {
    Compatibility.check();
  }

  /** For Spark, which makes the extension by its name. */
  public SqlFunctions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    for (SqlFunction function : SqlFunction.values()) {
      function.addTo(extensions, SqlFunctions.class);
    }
    return BoxedUnit.UNIT;
  }
}
