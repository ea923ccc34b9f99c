package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.Substituted;
import dev.structwright.internal.classic.codegen.Trees;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.CreateArray;
import org.apache.spark.sql.catalyst.expressions.CreateMap;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.LeafExpression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.UpdateFields;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.expressions.objects.InvokeLike;

/** Takes the checks out of a condition, so that it reads the values as they are stored. */
final class StoredValues {
  private static final String SPARKS_OWN = Expression.class.getPackageName();

  private StoredValues() {}

  /** Returns {@code value} without checks, except under nodes that rely on getting no null. */
  static Expression in(Expression value) {
    Expression direct = Trees.bottomUp(value, node -> Simplifier.step(slot(node)));
    return Simplifier.simplify(unchecked(direct));
  }

  /** Reads an item of a flattened list or map straight from the column that stores it. */
  private static Expression slot(Expression node) {
    if (Picks.picksItem(node)
        && Picks.source(node) instanceof Call call
        && call.operation() instanceof Operation.Collector collector) {
      Object position = ((Literal) Trees.children(node).get(1)).value();
      int slot = position == null ? -1 : collector.argumentAt(position);
      List<Expression> slots = Trees.children(call);
      if (slot >= 0 && slot < slots.size() && slots.get(slot).dataType().equals(node.dataType())) {
        return slots.get(slot);
      }
    }
    return node;
  }

  private static Expression unchecked(Expression value) {
    if (isCheck(value)) {
      return unchecked(Picks.source(value));
    }
    if (value instanceof Relabel label) {
      return Relabel.as(unchecked(label.source()), label.dataType());
    }
    If choice = Substituted.choiceOf(value);
    if (choice != null) {
      Expression substitute = unchecked(choice.trueValue());
      Expression stored = unchecked(choice.falseValue());
      return Substituted.of(
          choice.predicate(), substitute, stored, substitute.nullable() || stored.nullable());
    }
    if (!takesNulls(value) && !(value instanceof Fence.Pinned)) {
      return value;
    }
    Expression bare = value.mapChildren(StoredValues::unchecked);
    // Keep the checks if the type would change, because the parent may rely on non-null contents.
    return bare.dataType().equals(value.dataType()) ? bare : value;
  }

  private static boolean isCheck(Expression node) {
    return node instanceof RequireValue
        || node instanceof AfterCheck
        || node instanceof MaybeNull
        || (node instanceof Call call && call.operation() instanceof Operation.Check);
  }

  /**
   * Returns whether {@code node} copes with a child that becomes nullable. Spark guards a UDF only
   * against nulls known at analysis, and our loops and structs have fixed types, so those would
   * read a null as zero.
   */
  private static boolean takesNulls(Expression node) {
    if (node instanceof InvokeLike call) {
      return call.propagateNull();
    }
    return node.getClass().getPackageName().equals(SPARKS_OWN)
        && !(node instanceof LeafExpression
            || node instanceof UserDefinedExpression
            || node instanceof UpdateFields
            || node instanceof KnownNotNull
            || node instanceof CreateArray
            || node instanceof CreateMap
            || node instanceof CreateNamedStruct);
  }
}
