/**
 * Connects the formats to Spark's file scan, which lists the files, splits them and schedules the
 * tasks. It may use all the reader's other packages, and only the public {@code read} uses it.
 */
@NullMarked
package dev.structwright.internal.files.scan;

import org.jspecify.annotations.NullMarked;
