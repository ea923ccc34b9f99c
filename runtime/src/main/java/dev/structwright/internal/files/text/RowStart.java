package dev.structwright.internal.files.text;

import java.io.IOException;

/** Decides whether a line must start a row, without reading the file before that line. */
public interface RowStart {
  /** This serves formats in which every line starts a row. */
  RowStart EVERY_LINE = window -> true;

  /**
   * Tells whether the line at the window's position must start a row. If not, this may move the
   * position forward, but never past a line that must.
   */
  boolean isCertain(ByteWindow window) throws IOException;
}
