package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds to a column's Spark metadata. Give either a {@link #key} with exactly one value, or {@link
 * #json} alone. The key {@code comment} is Spark's column comment.
 *
 * <p>On a {@link Flatten flattened} component, each of its flat columns gets the entry too, unless
 * the column has that key itself.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
@Repeatable(Meta.List.class)
public @interface Meta {
  /** {@return the entry's key} */
  String key() default "";

  /** {@return a text value} */
  String value() default "";

  /** {@return a whole number} */
  long longValue() default 0;

  /** {@return a finite floating-point number} */
  double doubleValue() default 0;

  /** {@return a boolean} */
  boolean booleanValue() default false;

  /**
   * {@return a JSON object of entries, for arrays and nested metadata} It is checked at compile
   * time.
   */
  String json() default "";

  /** Holds repeated {@link Meta} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.RECORD_COMPONENT)
  @interface List {
    /** {@return the repeated annotations} */
    Meta[] value();
  }
}
