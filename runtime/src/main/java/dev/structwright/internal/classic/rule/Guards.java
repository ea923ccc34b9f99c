package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.EqualNullSafe;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.catalyst.expressions.InSet;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.StringPredicate;
import org.apache.spark.sql.catalyst.expressions.StringRegexExpression;

/**
 * Removes needless guards. A guard gives null for a value in a null struct: {@code if (s is null)
 * null else s.x}. Spark pushes no filter through one, so it is removed wherever the value would be
 * null anyway.
 */
final class Guards {
  private Guards() {}

  /** Returns whether {@code choice} has the form that {@link Expressions#unlessNull} makes. */
  static boolean isGuard(If choice) {
    return Expressions.isNull(choice.trueValue()) && testsForNull(choice);
  }

  static boolean testsForNull(If choice) {
    return choice.predicate().deterministic()
        && Plans.conjuncts(choice.predicate()).stream().allMatch(IsNull.class::isInstance);
  }

  /**
   * Drops a guard that changes nothing. Spark may have moved a null test into both its branches.
   */
  static Expression withoutIdle(If choice) {
    Expression value = choice.falseValue();
    boolean idle =
        Picks.isNullTest(value)
            ? isConstant(choice.trueValue(), value instanceof IsNull)
                && isNullUnder(choice, Picks.source(value))
            : Expressions.isNull(choice.trueValue())
                && value.dataType().equals(choice.dataType())
                && isNullUnder(choice, value);
    return idle ? value : choice;
  }

  /** Drops needless guards from a filter's condition, where Spark has turned null into false. */
  static Expression withoutIdleInCondition(Expression condition) {
    if (condition instanceof And || condition instanceof Or) {
      return condition.mapChildren(Guards::withoutIdleInCondition);
    }
    if (condition instanceof If choice && isConstant(choice.trueValue(), false)) {
      Expression test = withoutIdleInCondition(choice.falseValue());
      return isNullUnder(choice, test) ? test : condition;
    }
    return condition;
  }

  private static boolean isConstant(Expression value, boolean constant) {
    return value instanceof Literal literal && Boolean.valueOf(constant).equals(literal.value());
  }

  private static boolean isNullUnder(If choice, Expression value) {
    return value.nullable()
        && testsForNull(choice)
        && Plans.conjuncts(choice.predicate()).stream()
            .anyMatch(test -> isNullWith(value, Picks.source(test)));
  }

  private static boolean isNullWith(Expression value, Expression part) {
    if (value.semanticEquals(part)) {
      return true;
    }
    List<Expression> inputs =
        Trees.children(value).stream().filter(input -> !(input instanceof Literal)).toList();
    return passesNullOn(value) && inputs.size() == 1 && isNullWith(inputs.get(0), part);
  }

  private static boolean passesNullOn(Expression node) {
    return Picks.isPick(node)
        || node instanceof Cast
        || node instanceof Not
        || node instanceof InSet
        || node instanceof StringPredicate
        || node instanceof StringRegexExpression
        || (node instanceof In in && !(in.value() instanceof Literal) && !in.list().isEmpty())
        || (node instanceof BinaryComparison && !(node instanceof EqualNullSafe));
  }
}
