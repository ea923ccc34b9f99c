package dev.structwright.internal.files.text;

import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import java.io.IOException;

/** A format of text files. An instance is not thread-safe. */
public interface TextFormat {
  /** Detects the file's layout from its head, and returns the rows of its segment. */
  RowSource rows(TextFile file) throws IOException;

  /** Opens a segment, and leaves nothing open if the file is refused. */
  default RowSource open(FileSegment segment, ReadSettings settings) throws IOException {
    TextFile file = new TextFile(segment, settings);
    try {
      return rows(file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }
}
