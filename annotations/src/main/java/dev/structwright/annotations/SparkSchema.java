package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates {@code FooSchema} beside the record {@code Foo}: its schemas, encoder, selectors and
 * lenses. A nested {@code Outer.Foo} gives {@code Outer_FooSchema}.
 *
 * <p>Records that this one reaches need no annotation. Each record's own declaration decides its
 * names and nullability: the options here are not inherited.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SparkSchema {
  /**
   * Whether references, elements and map values are non-null unless they are {@code Optional} or
   * annotated {@code Nullable}.
   */
  boolean nonNull() default false;

  /** How component names become column names. {@link Name} overrides it. */
  Naming naming() default Naming.AS_IS;
}
