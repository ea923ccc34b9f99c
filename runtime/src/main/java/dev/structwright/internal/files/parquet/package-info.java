/**
 * Reads Parquet files through Spark's decoder. Batches are checked column by column, and only a
 * doubtful one row by row. It may use {@code files}, {@code text} and {@code value}.
 */
@NullMarked
package dev.structwright.internal.files.parquet;

import org.jspecify.annotations.NullMarked;
