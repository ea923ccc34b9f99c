/**
 * Annotations that describe a record as a Spark table. Start at {@link
 * dev.structwright.annotations.SparkSchema}. This package uses nothing but the JDK.
 */
@NullMarked
package dev.structwright.annotations;

import org.jspecify.annotations.NullMarked;
