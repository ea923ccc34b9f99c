/**
 * Parquet files. Spark's reader decodes each with the file's own schema, which is then bound by
 * name.
 */
@NullMarked
package dev.structwright.internal.read.parquet;

import org.jspecify.annotations.NullMarked;
