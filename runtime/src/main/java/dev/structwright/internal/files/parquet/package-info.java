/**
 * Parquet files. Each is bound to the record by its own footer, and decoded by Spark's reader.
 * Whole batches are screened column by column, and only a doubtful one is checked row by row.
 */
@NullMarked
package dev.structwright.internal.files.parquet;

import org.jspecify.annotations.NullMarked;
