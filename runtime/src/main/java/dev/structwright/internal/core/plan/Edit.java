package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.ValueException;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Nullability;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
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
   * @param reads what the other placeholders in the value stand for
   */
  public record Put(
      Column input, Column value, boolean adds, @Nullable Constraint constraint, List<Read> reads)
      implements Change {}

  /**
   * A value that a {@link Put} reads from a level on the way to its target, as edited so far.
   *
   * @param input the placeholder that stands for the value
   * @param depth the number of steps of the edit's path that lead to that level, where 0 is the
   *     row. That path is resolved, so a step into an array is a segment of its own.
   * @param rest the resolved steps from there to the value. They pick fields, indexes and keys, and
   *     never every item. The first of them is not the step that the edit's path takes next, unless
   *     that is a last step to a key.
   */
  public record Read(Column input, int depth, FieldPath rest) {}

  /** Renames a field in its place. */
  public record Rename(String to) implements Change {}

  /** Removes a field, or an entry of a map. */
  public record Drop() implements Change {}

  /**
   * Puts a struct's fields in its place, with their metadata. Each is nullable if it or the struct
   * was. The planner has checked that the path ends at such a field, and that the names are free.
   */
  public record Unnest() implements Change {}

  /** Stands for edits that depend on the schema. {@link #plain} makes them, for any back end. */
  public record Planned(Function<EditedValue, List<Edit>> planner) implements Change {}

  /**
   * Returns what a back end runs for this edit, none of which is {@link Planned}.
   *
   * @param row the row as the edits before this one have left it
   */
  public List<Edit> plain(EditedValue row) {
    return change instanceof Planned planned ? planned.planner().apply(row) : List.of(this);
  }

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
      String path)
      implements Serializable {
    /**
     * Returns how a value becomes one that both the record and the column allow. The column may
     * allow more nulls than the record does, as every column from Parquet does.
     */
    public Conversion conversion(DataType value, DataType column, boolean nullable, Names names) {
      return Binder.written(
          value,
          Nullability.tightened(column, declared, names),
          nullable && takesNull,
          path,
          names);
    }

    /** Returns the refusal of a text that is none of the enum's constants. */
    public ValueException unknownConstant(String name) {
      return new ValueException(
          path,
          "'%s' is not a constant of the enum. Write one of: %s."
              .formatted(name, Names.list(name, Objects.requireNonNull(constants))));
    }
  }

  /** Returns the edit that adds or replaces a field, with a function of its parent. */
  public static Edit put(Backend backend, FieldPath path, Function<Column, Column> fromParent) {
    Column parent = backend.placeholder();
    return new Edit(path, new Put(parent, call(fromParent, parent, path), true, null, List.of()));
  }

  /** Returns the edit that replaces a value with a function of it. */
  public static Edit modify(
      Backend backend,
      FieldPath path,
      Function<Column, Column> fromOld,
      @Nullable Constraint constraint) {
    Column old = backend.placeholder();
    return new Edit(path, new Put(old, call(fromOld, old, path), false, constraint, List.of()));
  }

  public static Edit rename(FieldPath path, String to) {
    return new Edit(path, new Rename(Arguments.given(to, path.toString(), "new name")));
  }

  public static Edit drop(FieldPath path) {
    return new Edit(path, new Drop());
  }

  private static Column call(Function<Column, Column> function, Column input, FieldPath path) {
    String text = path.toString();
    return required(Arguments.given(function, text, "function").apply(input), text);
  }

  /** Returns a value that the user gave for the path {@code text}, or refuses null. */
  static Column required(@Nullable Column value, String text) {
    if (value == null) {

      throw new PathException(
          text, "The column for " + text + " is null. For a null value, use functions.lit(null).");
    }
    return value;
  }
}
