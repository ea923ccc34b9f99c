package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a component through a {@link Converter}. If the converter fits the content of an {@code
 * Optional}, an array, a collection or a map instead of the component itself, it applies there. The
 * column has the type that the converter stores.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Convert {
  /**
   * {@return the converter} The schema's package must be able to call its constructor without
   * arguments.
   */
  Class<? extends Converter<?, ?>> value();
}
