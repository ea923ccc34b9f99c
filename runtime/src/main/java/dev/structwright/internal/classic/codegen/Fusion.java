package dev.structwright.internal.classic.codegen;

import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/** Merges two edits of one value into one, so that the value is rebuilt once. */
final class Fusion {
  private Fusion() {}

  /**
   * Returns one expression for {@code second} applied to the result of {@code first}, or null if
   * they are not edits of one kind. The {@link Argument} of {@code second} stands for that result.
   */
  static @Nullable Expression of(Expression first, Expression second) {
    boolean sameKind =
        (first instanceof StructEdit && second instanceof StructEdit)
            || (first instanceof ContentEdit a
                && second instanceof ContentEdit b
                && a.selector().equals(b.selector()));
    if (!sameKind
        || !(Trees.children(second).get(0) instanceof Argument)
        || Argument.countFree(second) != 1) {
      return null;
    }
    // Both kinds merge themselves when their source becomes an edit of the same kind.
    return Argument.substitute(second, argument -> first);
  }
}
