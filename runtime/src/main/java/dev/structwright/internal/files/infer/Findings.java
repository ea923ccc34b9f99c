package dev.structwright.internal.files.infer;

import dev.structwright.internal.files.parquet.StoredColumns;
import dev.structwright.internal.files.scan.FileKind;
import java.io.Serializable;

/** What a survey has found in some of the files. */
sealed interface Findings extends Serializable {

  /** The files hold nothing but white space. */
  record Blank() implements Findings {}

  /** Files of one format, among which is {@code file}. */
  sealed interface OfFormat extends Findings {
    FileKind kind();

    String file();
  }

  record Text(FileKind kind, String file, FieldsTally columns) implements OfFormat {}

  record Parquet(String file, StoredColumns columns) implements OfFormat {
    @Override
    public FileKind kind() {
      return FileKind.PARQUET;
    }
  }
}
