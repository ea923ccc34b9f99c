package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a component through a {@link Converter}. If the converter fits the content of an {@code
 * Optional}, an array, a collection or a map instead of the component itself, it applies there.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Convert {
  /**
   * The converter. It needs a constructor without parameters that the schema's package can call.
   */
  Class<? extends Converter<?, ?>> value();
}
