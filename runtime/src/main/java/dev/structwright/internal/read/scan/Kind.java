package dev.structwright.internal.read.scan;

import dev.structwright.internal.read.Target;
import dev.structwright.internal.read.csv.CsvFormat;
import dev.structwright.internal.read.json.JsonFormat;
import dev.structwright.internal.read.text.TextFormat;

/** The file formats. */
enum Kind {
  CSV,
  JSON,
  PARQUET;

  /** Returns the reader of this format, which must be one of text. */
  TextFormat text(Target target) {
    return this == CSV ? new CsvFormat(target) : new JsonFormat(target);
  }
}
