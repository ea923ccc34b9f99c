package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a record as its one component, where it would otherwise be a struct.
 *
 * <pre>{@code
 * @Scalar record CustomerId(long value) {}   // a bigint
 * }</pre>
 *
 * <p>A null record is a null column. The component must therefore not be an {@code Optional}, and a
 * null in it fails the task with a {@code ValueException}. The component may have {@link Precision}
 * and {@link Convert}. The column's name, metadata and default are given where the record is used.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Scalar {}
