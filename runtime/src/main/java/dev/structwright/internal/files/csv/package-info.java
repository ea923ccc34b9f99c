/**
 * CSV files. Rows are cut here and not by Spark's CSV parser, which mends broken quotes without a
 * word and cannot split a file that has line breaks in its values.
 */
@NullMarked
package dev.structwright.internal.files.csv;

import org.jspecify.annotations.NullMarked;
