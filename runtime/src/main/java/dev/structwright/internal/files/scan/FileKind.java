package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.csv.CsvFormat;
import dev.structwright.internal.files.json.JsonFormat;
import dev.structwright.internal.files.text.TextFormat;

/** The file formats. */
public enum FileKind {
  CSV,
  JSON,
  PARQUET;

  /** Returns the reader of this format, which must be one of text. */
  TextFormat text(Target target) {
    return this == CSV ? new CsvFormat(target) : new JsonFormat(target);
  }
}
