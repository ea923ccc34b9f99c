/**
 * Reads CSV files, with its own tokenizer for the reasons that {@code CsvRow} gives. It may use
 * {@code files}, {@code text} and {@code value}, but no other format.
 */
@NullMarked
package dev.structwright.internal.files.csv;

import org.jspecify.annotations.NullMarked;
