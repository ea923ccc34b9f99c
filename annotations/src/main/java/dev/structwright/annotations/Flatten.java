package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Spreads a component over flat columns in the file layout, {@code FooSchema.encode()}.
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
  /** For a list or an array: how many elements have columns. */
  int times() default 0;

  /** For a map with string or enum keys: the keys that have columns. */
  String[] keys() default {};

  /** What joins the parts of a column's name. */
  String separator() default ".";

  /** The first part of each name, in place of the component's column name. */
  String prefix() default "";

  /** Whether the names leave out this component's part. */
  boolean omitPrefix() default false;
}
