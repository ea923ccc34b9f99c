package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.types.MapType;
import org.jspecify.annotations.Nullable;

/** The {@link Simplifier}'s steps for the contents of arrays and maps. */
final class Loops {
  private Loops() {}

  static boolean isWhole(ContentEdit edit) {
    return edit.selector().equals(Selector.WHOLE);
  }

  /** Returns whether the edit runs on every element, or on every value of a map. */
  static boolean visitsAll(ContentEdit edit) {
    return edit.selector().equals(Selector.ELEMENTS) || edit.selector().equals(Selector.VALUES);
  }

  static boolean keepsSize(ContentEdit edit) {
    return !isWhole(edit) && edit.selector().kind() != Selector.Kind.NEW_KEY;
  }

  /**
   * Returns a stored array or map of the same size as {@code edit}. Spark tests the size before an
   * explode and would read every field to do so, so this prefers a field that the loop reads
   * anyway.
   */
  static Expression asLongAs(ContentEdit edit) {
    Expression read =
        edit.selector().equals(Selector.ELEMENTS) ? aFieldRead(edit.bodies().get(0)) : null;
    return read == null ? edit.source() : ofEachElement(read, edit.source());
  }

  private static @Nullable Expression aFieldRead(Expression body) {
    if (body instanceof GetStructField
        && Trees.isCheap(body)
        && Picks.root(body) instanceof Argument) {
      return body;
    }
    return Picks.isNullTest(body)
        ? null
        : Argument.inScope(body).stream()
            .map(Loops::aFieldRead)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  private static Expression ofEachElement(Expression path, Expression array) {
    return path instanceof GetStructField field
        ? Simplifier.step(
            Expressions.fieldOfEach(ofEachElement(field.child(), array), field.ordinal()))
        : array;
  }

  /** Replaces a loop that does no more than one of Spark's own expressions. */
  static Expression simplify(ContentEdit edit) {
    Expression body = edit.bodies().get(0);
    if (edit.bodies().size() > 1 || !keepsSize(edit)) {
      return edit;
    }
    if (body instanceof Argument) {
      return Relabel.as(edit.source(), edit.dataType());
    }
    if (edit.selector().equals(Selector.ELEMENTS)
        && body instanceof GetStructField field
        && field.child() instanceof Argument) {
      return Relabel.as(
          Simplifier.step(Expressions.fieldOfEach(edit.source(), field.ordinal())),
          edit.dataType());
    }
    return edit;
  }

  /** Moves a pick into the loop that produces its source, or the container of its source. */
  static Expression pick(Expression pick, Expression source) {
    if (source instanceof ContentEdit edit && isWhole(edit)) {
      return unbound(then(edit, last -> Simplifier.inside(pick, last)));
    }
    Expression picked = null;
    if (pick instanceof GetArrayStructFields fields) {
      picked = ofEach(source, item -> Expressions.field(item, fields.ordinal()));
    }
    if (picked == null && !Picks.picksItem(pick) && Picks.picksItem(source)) {
      Expression all = ofEach(Picks.source(source), each -> Picks.from(pick, each));
      picked = all == null ? null : Simplifier.inside(source, all);
    }
    return picked == null ? pick : Relabel.as(picked, pick.dataType());
  }

  /**
   * Returns {@code container} with each item replaced by a part of it, or null if that saves no
   * work.
   */
  private static @Nullable Expression ofEach(Expression container, UnaryOperator<Expression> part) {
    if (container instanceof Call call && call.operation() instanceof Operation.Check) {
      return Call.on(partsOf(call.source(), part), call.operation());
    }
    if (!(container instanceof ContentEdit edit) || isWhole(edit)) {
      return null;
    }
    if (edit.selector().equals(Selector.KEYS)) {
      return edit.with(partsOf(edit.source(), part), edit.bodies());
    }
    if (visitsAll(edit)) {
      return Simplifier.step(then(edit, last -> Simplifier.step(part.apply(last))));
    }
    // An edit of one item matters only if it changes the part.
    boolean untouched =
        keepsSize(edit)
            && edit.bodies().size() == 1
            && Simplifier.step(part.apply(edit.bodies().get(0))).equals(part.apply(edit.before()));
    return untouched ? partsOf(edit.source(), part) : null;
  }

  private static Expression partsOf(Expression container, UnaryOperator<Expression> part) {
    Expression parts = ofEach(container, part);
    if (parts != null) {
      return parts;
    }
    Selector all = container.dataType() instanceof MapType ? Selector.VALUES : Selector.ELEMENTS;
    return Simplifier.step(
        ContentEdit.of(
            container, all, List.of(part.apply(all.argument(container.dataType(), true))), ""));
  }

  /** Returns {@code edit} with {@code change} applied to its last body. */
  private static ContentEdit then(ContentEdit edit, UnaryOperator<Expression> change) {
    List<Expression> bodies = new ArrayList<>(edit.bodies());
    Expression last = change.apply(bodies.remove(bodies.size() - 1));
    // Inline the previous body into the last one, as long as the tree does not grow.
    while (!bodies.isEmpty() && edit.deterministic()) {
      Expression before = bodies.get(bodies.size() - 1);
      Expression merged = Simplifier.simplify(Argument.substitute(last, argument -> before));
      if (Trees.size(merged) > Trees.size(last) + Trees.size(before)) {
        break;
      }
      bodies.remove(bodies.size() - 1);
      last = merged;
    }
    bodies.add(last);
    return (ContentEdit) edit.with(edit.source(), bodies);
  }

  /** Inlines the source into the body, if it is cheap to repeat or is read only once. */
  private static Expression unbound(ContentEdit whole) {
    Expression body = whole.bodies().get(0);
    return whole.bodies().size() == 1
            && (Picks.isPath(whole.source()) || Argument.countFree(body) <= 1)
        ? Simplifier.simplify(Argument.substitute(body, argument -> whole.source()))
        : whole;
  }
}
