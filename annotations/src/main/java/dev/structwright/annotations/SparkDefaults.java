package dev.structwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives options to every record of a package, with or without {@link SparkSchema}, unless the
 * record says otherwise. It stands in {@code package-info.java}, and does not reach subpackages.
 *
 * <pre>{@code
 * @SparkDefaults(nonNull = true, naming = Naming.SNAKE_CASE, converters = InCents.class)
 * package com.shop;
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
public @interface SparkDefaults {
  /** {@return {@link SparkSchema#nonNull} for the records that do not write it} */
  boolean nonNull() default false;

  /** {@return {@link SparkSchema#naming} for the records that do not write it} */
  Naming naming() default Naming.AS_IS;

  /**
   * {@return converters that apply wherever their type stands, as if by {@link Convert}} A
   * component's own {@code Convert} wins. Two converters for one type are a compile error.
   */
  Class<? extends Converter<?, ?>>[] converters() default {};
}
