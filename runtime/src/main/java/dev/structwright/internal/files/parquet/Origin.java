package dev.structwright.internal.files.parquet;

import java.util.List;

/** Where the values of one of the record's fields come from, when a file is read in batches. */
sealed interface Origin {
  /** A column that is read just as the record has it. */
  record Read(int ordinal) implements Origin {}

  /** One of {@link Layout#folders}. */
  record Folder(int index) implements Origin {}

  /** A flattened record. If it is {@code nullable}, it is null where all its columns are. */
  record Flattened(List<Origin> fields, boolean nullable) implements Origin {}

  /** A value that has to be widened or rebuilt. */
  record Computed() implements Origin {}
}
