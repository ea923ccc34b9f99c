/**
 * What the reader reads from: files, tables, DataFrames, and messages in a column. It may use all
 * the reader's other packages, and only the public API uses it.
 */
@NullMarked
package dev.structwright.internal.files.source;

import org.jspecify.annotations.NullMarked;
