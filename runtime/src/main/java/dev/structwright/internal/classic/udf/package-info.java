/**
 * Runs a user's function as Spark's own {@code ScalaUDF}, which is the only kind that a session
 * registers. Its encoders are ours, and bind and convert each value.
 */
@NullMarked
package dev.structwright.internal.classic.udf;

import org.jspecify.annotations.NullMarked;
