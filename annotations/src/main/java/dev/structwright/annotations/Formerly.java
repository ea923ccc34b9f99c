package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the names that a component's column had before, so that data stored under them still reads.
 * The value is the first that is not null among the present name and these, so a table that has
 * both columns reads whole. Writing uses only the present name.
 *
 * <p>On a {@link Flatten flattened} component, each name is also an earlier prefix of its columns.
 *
 * <p>The names in Jackson's {@code JsonProperty} and {@code JsonAlias} are read after these.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Formerly {
  /** {@return the earlier column names, newest first} {@link Naming} does not change them. */
  String[] value();
}
