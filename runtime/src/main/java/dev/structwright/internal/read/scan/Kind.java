package dev.structwright.internal.read.scan;

/** The file formats. */
enum Kind {
  CSV,
  JSON,
  PARQUET
}
