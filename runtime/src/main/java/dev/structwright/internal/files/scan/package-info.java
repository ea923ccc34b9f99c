/**
 * Connects the formats to Spark's file scan, which lists the files, splits them and schedules the
 * tasks. It may use the formats and what they use.
 */
@NullMarked
package dev.structwright.internal.files.scan;

import org.jspecify.annotations.NullMarked;
