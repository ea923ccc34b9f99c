package dev.structwright.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks a test, a property or a class that cannot apply to a Spark Connect session. */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Tag("classic")
@net.jqwik.api.Tag("classic")
public @interface ClassicOnly {
  /** Why the test cannot apply. */
  String value();
}
