package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** One change at the end of a path. */
public record Edit(FieldPath path, Change change) {
  /** What is done to the field, element or map value. */
  public sealed interface Change {}

  /**
   * Gives a new value.
   *
   * @param input the placeholder that the user's function was called with
   * @param value what the function made of it
   * @param adds whether an absent field or key is added. Then the input is the parent, and
   *     otherwise it is the old value.
   * @param constraint what a record allows here, if a typed lens writes the value
   */
  public record Put(Column input, Column value, boolean adds, @Nullable Constraint constraint)
      implements Change {}

  /** Renames a field in its place. */
  public record Rename(String to) implements Change {}

  /** Removes a field, or an entry of a map. */
  public record Drop() implements Change {}

  /**
   * What a record allows at the end of a lens. The written value also keeps its column's type.
   *
   * @param constants the names of an enum's constants, or null for any other type
   * @param isCase whether the lens leads to one case of a sealed interface
   * @param path the lens as messages show it
   */
  public record Constraint(
      DataType declared,
      boolean takesNull,
      @Nullable List<String> constants,
      boolean isCase,
      String path) {}

  /** Returns the edit that adds or replaces a field, with a function of its parent. */
  public static Edit put(Backend backend, FieldPath path, Function<Column, Column> fromParent) {
    Column parent = backend.placeholder();
    return new Edit(path, new Put(parent, call(fromParent, parent, path), true, null));
  }

  /** Returns the edit that replaces a value with a function of it. */
  public static Edit modify(
      Backend backend,
      FieldPath path,
      Function<Column, Column> fromOld,
      @Nullable Constraint constraint) {
    Column old = backend.placeholder();
    return new Edit(path, new Put(old, call(fromOld, old, path), false, constraint));
  }

  public static Edit rename(FieldPath path, String to) {
    return new Edit(path, new Rename(Arguments.given(to, path.toString(), "new name")));
  }

  public static Edit drop(FieldPath path) {
    return new Edit(path, new Drop());
  }

  private static Column call(Function<Column, Column> function, Column input, FieldPath path) {
    String text = path.toString();
    Column value = Arguments.given(function, text, "function").apply(input);
    if (value == null) {
      throw new PathException(
          text, "The column for " + text + " is null. For a null value, use functions.lit(null).");
    }
    return value;
  }
}
