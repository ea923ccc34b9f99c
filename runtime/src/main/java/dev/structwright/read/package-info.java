/**
 * Reads CSV, JSON and Parquet files into records. Start from the generated {@code
 * FooSchema.read(spark)}.
 */
@NullMarked
package dev.structwright.read;

import org.jspecify.annotations.NullMarked;
