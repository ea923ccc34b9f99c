package dev.structwright.edit;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import scala.Tuple3;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds the edits of {@link Structs} to SQL and PySpark. Set {@code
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
      ExpressionInfo info =
          new ExpressionInfo(
              SqlFunctions.class.getName(),
              null,
              function.sqlName(),
              function.usage(),
              "",
              "",
              "",
              "struct_funcs",
              "",
              "",
              "built-in");
      extensions.injectFunction(
          new Tuple3<>(
              FunctionIdentifier.apply(function.sqlName()),
              info,
              arguments -> function.call(Seqs.list(arguments))));
    }
    return BoxedUnit.UNIT;
  }
}
