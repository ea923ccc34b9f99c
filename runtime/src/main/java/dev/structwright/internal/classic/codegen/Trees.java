package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.jspecify.annotations.Nullable;

/** Walks over expression trees, without Scala's partial functions. */
public final class Trees {
  private Trees() {}

  public static List<Expression> children(Expression tree) {
    return tree instanceof Node node ? node.inputs() : Seqs.list(tree.children());
  }

  public static boolean any(Expression tree, Predicate<Expression> test) {
    return tree.exists(test::test);
  }

  /** Returns the outermost nodes that pass {@code test}, in order, as a modifiable list. */
  public static List<Expression> outermost(List<Expression> trees, Predicate<Expression> test) {
    List<Expression> found = new ArrayList<>();
    for (Expression tree : trees) {
      if (test.test(tree)) {
        found.add(tree);
      } else {
        found.addAll(outermost(children(tree), test));
      }
    }
    return found;
  }

  public static int size(Expression tree) {
    int size = 1;
    for (Expression child : children(tree)) {
      size += size(child);
    }
    return size;
  }

  /** Replaces each outermost node for which {@code replacement} does not return null. */
  public static Expression replace(
      Expression tree, Function<Expression, @Nullable Expression> replacement) {
    Expression replaced = replacement.apply(tree);
    return replaced != null ? replaced : tree.mapChildren(child -> replace(child, replacement));
  }

  /** Applies {@code change} to each node, children first. */
  public static Expression bottomUp(Expression tree, UnaryOperator<Expression> change) {
    return change.apply(tree.mapChildren(child -> bottomUp(child, change)));
  }

  /** Returns {@code node} with another first child. */
  public static Expression withSource(Expression node, Expression source) {
    List<Expression> children = new ArrayList<>(children(node));
    children.set(0, source);
    return node.withNewChildren(Seqs.of(children));
  }

  /**
   * Returns whether {@code tree} only picks a value out of the row, so that repeating it costs
   * nothing.
   */
  public static boolean isCheap(Expression tree) {
    return tree instanceof GetStructField field
        ? isCheap(field.child())
        : tree instanceof AttributeReference || tree instanceof Argument || tree instanceof Literal;
  }
}
