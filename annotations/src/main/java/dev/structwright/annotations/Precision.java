package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the decimal type of a {@code BigDecimal} component, or of those inside a collection. Without
 * it the type is {@code decimal(38,18)}. A value that would overflow or be rounded fails the task
 * with a {@code ValueException}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Precision {
  /** {@return the number of digits in all, from 1 to 38} */
  int value();

  /** {@return the number of digits after the point, from 0 to {@link #value}} */
  int scale() default 0;
}
