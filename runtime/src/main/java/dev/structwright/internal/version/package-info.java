/**
 * Checks that the jar fits the Spark on the class path. It loads neither Catalyst nor spark-core.
 */
@NullMarked
package dev.structwright.internal.version;

import org.jspecify.annotations.NullMarked;
