package dev.structwright.internal.files.text;

import java.io.IOException;

/** Decides, from what follows alone, whether a line is certain to start a row. */
public interface RowStart {
  /** For formats in which every line does. */
  RowStart EVERY_LINE = window -> true;

  /**
   * Judges the line at the window's position. If it is not certain, this may move the position
   * forward, but past no line that is.
   */
  boolean isCertain(ByteWindow window) throws IOException;
}
