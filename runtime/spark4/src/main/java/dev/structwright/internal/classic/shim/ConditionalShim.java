package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;
import org.apache.spark.sql.catalyst.expressions.Expression;
import scala.collection.immutable.Seq;

/** A conditional expression with no groups of branches, said in this Scala version's types. */
public interface ConditionalShim extends ConditionalExpression {
  @Override
  default Seq<Seq<Expression>> branchGroups() {
    return Seqs.of(List.of());
  }
}
