package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.expressions.Expression;

/**
 * What {@code compute} reads from one level on the way to its target: from the value that the walk
 * has reached, and from the fields beside that value.
 */
final class Reads {
  /**
   * One read.
   *
   * @param sibling the position of the field that it starts from, or -1 for the value reached
   * @param pick the rest of the read, from {@link Argument} 0
   */
  private record Start(Edit.Read read, int sibling, Expression pick) {
    Expression from(Expression source) {
      return Argument.substitute(pick, argument -> source);
    }
  }

  private final NewValue value;
  private final int depth;
  private final List<Start> starts = new ArrayList<>();

  /** Takes the number of steps that the walk has made. */
  Reads(NewValue value, int depth) {
    this.value = value;
    this.depth = depth;
  }

  /** Adds the reads that start with one of the fields of the value's parent. */
  Reads beside(Members parent) {
    for (Edit.Read read : value.readsAt(depth - 1)) {
      if (startsWithField(read)) {
        int sibling = parent.position(read.rest().firstName());
        List<Segment> rest = read.rest().segments();
        FieldPath inside = new FieldPath(rest.subList(1, rest.size()));
        starts.add(new Start(read, sibling, parent.draft(sibling).pick(inside)));
      }
    }
    return this;
  }

  /**
   * Adds the reads that start with the value itself. Until the walk ends, a read of one of its
   * fields is left for the next level.
   */
  Reads from(ValueDraft reached, boolean isTarget) {
    for (Edit.Read read : value.readsAt(depth)) {
      if (isTarget || !startsWithField(read)) {
        starts.add(new Start(read, -1, reached.pick(read.rest())));
      }
    }
    return this;
  }

  private static boolean startsWithField(Edit.Read read) {
    List<Segment> rest = read.rest().segments();
    return !rest.isEmpty() && rest.get(0) instanceof Segment.Named;
  }

  /** Returns the value for a target that is {@code field}, with the reads as its arguments. */
  NewValue asArguments(ParentReads arguments, int field) {
    return bound(
        start -> start.from(arguments.argument(start.sibling < 0 ? field : start.sibling)));
  }

  /** Returns the value for a target that is an item, which is its one argument. */
  NewValue asArgument() {
    return bound(Start::pick);
  }

  /** Readies the draft of {@code field} for {@link #capturedIn}. It must precede opening one. */
  void prepare(Members parent, int field) {
    for (Start start : starts) {
      if (start.sibling >= 0) {
        parent.prepareRead(field, start.sibling);
      }
    }
  }

  /**
   * Returns the value with the reads captured by the open draft of {@code reached}.
   *
   * @param siblings gives the field at a position, for use in that draft
   */
  NewValue capturedIn(ValueDraft reached, IntFunction<Expression> siblings) {
    return bound(
        start -> {
          Expression read =
              start.sibling < 0 ? start.pick : start.from(siblings.apply(start.sibling));
          // A column is seen everywhere, so a plain path from one needs no capture.
          return read.resolved() && Trees.isCheap(read) && Argument.countFree(read) == 0
              ? read
              : reached.capture(read, start.pick, depth);
        });
  }

  private NewValue bound(Function<Start, Expression> expression) {
    NewValue result = value;
    for (Start start : starts) {
      result = result.reading(start.read, expression.apply(start));
    }
    return result;
  }
}
