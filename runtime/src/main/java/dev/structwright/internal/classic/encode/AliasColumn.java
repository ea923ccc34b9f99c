package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.UnresolvedNode;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import scala.Function1;

/**
 * Looks for the column with one of Jackson's names, and becomes that column if there is exactly
 * one. A join often leaves two, such as both sides' {@code id}, which must not keep Spark from
 * resolving the record's own columns.
 */
final class AliasColumn extends UnresolvedNode {
  private static final long serialVersionUID = 1L;

  AliasColumn(Expression column) {
    super("alias", List.of(column));
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return children.get(0) instanceof AttributeReference found
        ? found
        : new AliasColumn(children.get(0));
  }

  /** The analyzer resolves the name inside this call, and throws if it is ambiguous. */
  @Override
  public Expression mapChildren(Function1<Expression, Expression> resolve) {
    try {
      return super.mapChildren(resolve);
    } catch (Exception e) {
      if (e instanceof AnalysisException) {
        return this;
      }
      throw e;
    }
  }
}
