package dev.structwright.internal.read.text;

import dev.structwright.internal.read.Piece;
import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.RowSource;
import java.io.IOException;

/** A format of text files. An instance belongs to one thread. */
public interface TextFormat {
  /** Learns the file's form from its head, and returns the rows of its piece. */
  RowSource rows(TextFile file) throws IOException;

  /** Opens a piece, and leaves nothing open if the file is refused. */
  default RowSource open(Piece piece, ReadSettings settings) throws IOException {
    TextFile file = TextFile.open(piece, settings);
    try {
      return rows(file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }
}
