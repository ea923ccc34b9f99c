package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a component's value where its column is absent or null, and makes the component non-null.
 *
 * <pre>{@code
 * record Order(@WhenMissing("0") int retries, @WhenMissing("[]") List<String> tags) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface WhenMissing {
  /**
   * {@return the value as it is stored, which is checked at compile time} A string is the text
   * itself, an enum constant its name, a date or a time ISO 8601, and {@code byte[]} Base64. A
   * list, a map or a record is JSON.
   */
  String value();
}
