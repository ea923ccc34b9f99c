package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Captured;
import dev.structwright.internal.classic.codegen.Opaque;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.analysis.Star;
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UpdateFields;

/**
 * Keeps a value inside its edit. To prune, Spark moves a field access that reads one column to an
 * earlier step, where an {@link Argument} in it would have no value.
 */
final class PruningBarrier {
  private PruningBarrier() {}

  /**
   * Makes a value {@link Opaque} if it uses both an argument and a column and is then taken apart.
   */
  static Expression within(Expression body) {
    if (!readsScope(body)) {
      return body;
    }
    List<Expression> children = new ArrayList<>(Trees.children(body));
    children.replaceAll(PruningBarrier::within);
    boolean takesApart =
        body instanceof UnresolvedExtractValue || body.getClass() == UpdateFields.class;
    if (takesApart && isMixed(children.get(0))) {
      children.set(0, Opaque.of(children.get(0)));
    }
    return body.withNewChildren(Seqs.of(children));
  }

  private static boolean readsScope(Expression value) {
    return Argument.countFree(value) > 0 || Captured.isIn(value);
  }

  private static boolean isMixed(Expression value) {
    return readsScope(value)
        && Trees.any(value, node -> node instanceof Attribute || node instanceof Star);
  }
}
