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
 * names and nullability: the options here are not inherited. One that is not written comes from the
 * package's {@link SparkDefaults}. A record that cannot be stored is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SparkSchema {
  /**
   * {@return whether references, elements and map values are non-null by default} One that is
   * {@code Optional} or annotated {@code Nullable} stays nullable. See {@link Required} for the
   * effect.
   */
  boolean nonNull() default false;

  /** {@return how component names become column names} {@link Name} overrides it. */
  Naming naming() default Naming.AS_IS;
}
