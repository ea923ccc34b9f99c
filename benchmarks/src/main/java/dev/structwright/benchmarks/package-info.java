/**
 * Structwright against what users would write themselves. docs/performance.md says how to run it.
 */
@NullMarked
package dev.structwright.benchmarks;

import org.jspecify.annotations.NullMarked;
