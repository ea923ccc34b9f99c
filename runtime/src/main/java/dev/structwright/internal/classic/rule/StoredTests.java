package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Substituted;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.shim.Refusing;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.catalyst.expressions.InSet;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.StringPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Restates a test of a substituted or a narrowed value as tests of the stored columns, which a
 * source can apply. With a default of 0, {@code n < 5} becomes {@code n is null or n < 5}.
 */
final class StoredTests {
  private StoredTests() {}

  /** Returns an equal condition. A test in which some check would remain is left as it is. */
  static Expression in(Expression condition) {
    if (condition instanceof And || condition instanceof Or || condition instanceof Not) {
      return condition.mapChildren(StoredTests::in);
    }
    Expression restated = restated(condition);
    return Trees.any(restated, Refusing.class::isInstance) ? condition : restated;
  }

  private static Expression restated(Expression test) {
    Expression operand = operand(test);
    If choice = choiceOf(operand);
    // In ANSI mode reading an item can fail, so it must stay inside its branch.
    if (choice != null && operand.deterministic() && !Trees.any(choice, Picks::picksItem)) {
      return new Or(
          new And(choice.predicate(), restated(with(test, operand, choice.trueValue()))),
          new And(new Not(choice.predicate()), restated(with(test, operand, choice.falseValue()))));
    }
    return operand instanceof Call call && call.operation() instanceof Operation.Reversible change
        ? beforeNarrowing(test, call, change)
        : test;
  }

  /** Returns the choice of a substitute, or the guard of a null struct around one, or else null. */
  private static @Nullable If choiceOf(Expression node) {
    if (node instanceof If guard && Guards.testsForNull(guard)) {
      return choiceOf(operand(guard.falseValue())) == null ? null : guard;
    }
    return Substituted.choiceOf(node);
  }

  /** Returns the one value that {@code test} compares with constants, or else the test itself. */
  private static Expression operand(Expression test) {
    boolean cannotFail =
        isComparison(test)
            || test instanceof StringPredicate
            || (test instanceof Cast cast
                && Cast.canUpCast(cast.child().dataType(), cast.dataType()));
    List<Expression> inputs =
        Trees.children(test).stream().filter(input -> !(input instanceof Literal)).toList();
    return cannotFail && inputs.size() == 1 ? operand(inputs.get(0)) : test;
  }

  private static boolean isComparison(Expression test) {
    return test instanceof BinaryComparison
        || test instanceof In
        || test instanceof InSet
        || Picks.isNullTest(test);
  }

  private static Expression with(Expression test, Expression operand, Expression value) {
    return Trees.replace(test, node -> node.equals(operand) ? value : null);
  }

  private static Expression beforeNarrowing(
      Expression test, Call call, Operation.Reversible change) {
    Expression comparison = test;
    if (test.equals(call)) {
      comparison = new EqualTo(call, Literal.TrueLiteral());
    } else if (test instanceof InSet set && set.child().equals(call)) {
      comparison =
          new In(
              call,
              Seqs.of(
                  Seqs.list(set.hset()).stream()
                      .<Expression>map(value -> new Literal(value, call.dataType()))
                      .toList()));
    }
    if (!isComparison(comparison) || comparison instanceof InSet) {
      return test;
    }
    List<Expression> stored = new ArrayList<>();
    for (Expression input : Trees.children(comparison)) {
      Object value =
          input instanceof Literal constant && constant.value() != null
              ? change.argumentFor(constant.value())
              : null;
      if (value == null && !input.equals(call)) {
        return test;
      }
      stored.add(value == null ? call.source() : new Literal(value, call.source().dataType()));
    }
    return comparison.withNewChildren(Seqs.of(stored));
  }
}
