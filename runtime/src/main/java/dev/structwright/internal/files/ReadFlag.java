package dev.structwright.internal.files;

/** The settings that are on or off, and that Spark has no option for. */
public enum ReadFlag {
  DECIMAL_COMMA,
  DECIMAL_POINT,
  MISSING_COLUMNS,
  NARROWING,
  STREAM,
  EMPTY_FILES,
  TOTALS_ROW,
  CASE_SENSITIVE,
  /** Jackson's names are not read, to learn what a file holds under the record's own names. */
  WITHOUT_ALIASES
}
