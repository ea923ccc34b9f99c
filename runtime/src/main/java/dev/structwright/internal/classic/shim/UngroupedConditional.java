package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;

/** A conditional expression with no groups of branches. */
@SuppressWarnings({"rawtypes", "unchecked"})
public interface UngroupedConditional extends ConditionalExpression {
  /** The type is raw, because that of a group differs between the Scala versions. */
  @Override
  default scala.collection.immutable.List branchGroups() {
    return Seqs.of(List.of());
  }
}
