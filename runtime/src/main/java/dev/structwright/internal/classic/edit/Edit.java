package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/** One change at the end of a path. */
public record Edit(FieldPath path, Change change) {
  /** What is done to the field, element or map value. */
  public sealed interface Change {}

  /** What a {@link Put}'s hole stands for. */
  public enum Given {
    OLD_VALUE,
    PARENT
  }

  /** Checks a new value against the place it goes to. The result has exactly that place's type. */
  public interface Guard {
    Expression apply(Expression value, Argument old);
  }

  /**
   * Gives a new value.
   *
   * @param adds whether an absent field or key is added
   */
  record Put(Placeholder hole, Given given, Expression value, boolean adds, @Nullable Guard guard)
      implements Change {
    Put withValue(Expression other) {
      return new Put(hole, given, other, adds, guard);
    }
  }

  record Rename(String to) implements Change {}

  record Drop() implements Change {}

  /** Adds or replaces a field, with a function of its parent. */
  public static Edit put(FieldPath path, Function<Column, Column> fromParent) {
    Placeholder hole = new Placeholder();
    return new Edit(
        path, new Put(hole, Given.PARENT, hole.through(fromParent, path.toString()), true, null));
  }

  /** Replaces what is there, with a function of it. */
  public static Edit modify(
      FieldPath path, Function<Column, Column> fromOld, @Nullable Guard guard) {
    Placeholder hole = new Placeholder();
    return new Edit(
        path, new Put(hole, Given.OLD_VALUE, hole.through(fromOld, path.toString()), false, guard));
  }

  public static Edit rename(FieldPath path, String to) {
    return new Edit(path, new Rename(Columns.given(to, path.toString(), "new name")));
  }

  public static Edit drop(FieldPath path) {
    return new Edit(path, new Drop());
  }

  /** Returns this edit with its free-standing columns as they are in {@code input}. */
  Edit reading(EditedRows input) {
    return change instanceof Put put
        ? new Edit(path, put.withValue(input.current(put.value())))
        : this;
  }

  /** Returns the name of the top-level column that the path starts at. */
  public String column() {
    return ((Segment.Named) path.segments().get(0)).name();
  }
}
