package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.UnresolvedNode;
import dev.structwright.internal.classic.shim.SparkShim;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** What a user's function is called with, once, before the value it stands for is known. */
final class Placeholder extends UnresolvedNode {
  private static final long serialVersionUID = 1L;

  private final transient Object identity = new Object();

  Placeholder() {
    super(List.of());
  }

  /** Returns what {@code function} makes of this hole. */
  Expression through(Function<Column, Column> function, String path) {
    return Columns.expression(
        Columns.given(function, path, "function").apply(SparkShim.column(this)), path);
  }

  /** Returns {@code body} with {@code value} in this hole's places. */
  Expression fill(Expression body, Supplier<Expression> value) {
    return Trees.replace(body, node -> equals(node) ? value.get() : null);
  }

  boolean isIn(Expression body) {
    return Trees.any(body, this::equals);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return this;
  }

  @Override
  protected List<?> options() {
    return List.of(identity);
  }

  @Override
  public String prettyName() {
    return "current";
  }
}
