package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Spreads a component over flat columns in the file layout, {@code FooSchema.encode()}. The record
 * and its encoder stay nested. A flat column is nullable if anything flattened above it is. Read
 * back, all-null columns give a null record if it is nullable, and an empty list or map.
 *
 * <pre>{@code
 * record Bar(
 *     @Flatten Foo c,                                 // c.a, c.b
 *     @Flatten(times = 2) List<Foo> a,                // a.0.a, a.0.b, a.1.a, a.1.b
 *     @Flatten(keys = {"x", "y"}) Map<String, Integer> b) {}  // b.x, b.y
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Flatten {
  /**
   * {@return how many elements of a list or an array have columns} In {@code asFlat}, a longer list
   * fails the task. A shorter one is padded with nulls, or fails if the columns are non-null.
   */
  int times() default 0;

  /**
   * {@return the keys that have columns, for a map with string or enum keys} In {@code asFlat}, any
   * other key fails the task. An absent one gives nulls, or fails if the columns are non-null.
   */
  String[] keys() default {};

  /** {@return what joins the parts of a column's name} */
  String separator() default ".";

  /** {@return the first part of each name, or an empty string for the component's column name} */
  String prefix() default "";

  /** {@return whether the names leave out this component's part} */
  boolean omitPrefix() default false;
}
