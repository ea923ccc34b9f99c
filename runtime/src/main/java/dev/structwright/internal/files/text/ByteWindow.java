package dev.structwright.internal.files.text;

import dev.structwright.internal.files.FileSegment;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * A sliding buffer over a stream. It holds the current row and little more, so memory depends on
 * the longest row and not on the size of the file.
 */
public final class ByteWindow implements Closeable {
  /** The most bytes that one row may have. */
  public static final int LARGEST = 1 << 28;

  private static final int USUAL = 1 << 16;

  private final InputStream in;
  private final FileSegment segment;
  private byte[] bytes;
  private int position;
  private int limit;
  private boolean ended;
  private boolean pinned;
  private long dropped;
  private int counted;
  private long breaks;
  private boolean afterReturn;

  ByteWindow(InputStream in, FileSegment segment) {
    this.in = in;
    this.segment = segment;
    this.bytes = new byte[(int) Math.min(USUAL, segment.size() + 64)];
  }

  public static boolean isBreak(byte b) {
    return b == '\n' || b == '\r';
  }

  public static boolean isSpace(int b) {
    return b == ' ' || b == '\t' || b == '\n' || b == '\r';
  }

  /** Returns the bytes, which {@link #more} may move or replace. */
  public byte[] bytes() {
    return bytes;
  }

  public int position() {
    return position;
  }

  public void seek(int position) {
    this.position = position;
  }

  public int limit() {
    return limit;
  }

  /** Tells whether nothing follows {@link #limit}. */
  public boolean ended() {
    return ended;
  }

  /** Pins or unpins the window. While it is pinned no byte is dropped, so indexes stay valid. */
  public void pin(boolean pinned) {
    this.pinned = pinned;
  }

  /** Returns how many bytes of the stream lie before the position. */
  long offset() {
    return dropped + position;
  }

  /** Reads on, dropping what lies before the position. Returns false if the stream had ended. */
  public boolean more() throws IOException {
    if (ended) {
      return false;
    }
    if (!pinned && position > 0) {
      breaksBefore(position);
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      dropped += position;
      limit -= position;
      counted -= position;
      position = 0;
    }
    if (limit == bytes.length) {
      if (limit >= LARGEST) {
        throw segment.refusal(
            "has a row of more than 256 MB. Check its format and its quotes, or write it as many rows.");
      }
      bytes = Arrays.copyOf(bytes, Math.min(LARGEST, Math.max(USUAL, limit * 2)));
    }
    limit += in.readNBytes(bytes, limit, bytes.length - limit);
    ended = limit < bytes.length;
    return true;
  }

  /** Returns the byte {@code ahead} of the position, or -1 past the end. */
  public int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (!more()) {
        return -1;
      }
    }
    return bytes[position + ahead] & 0xFF;
  }

  /** Returns the distance from the position to the first line end at or after {@code ahead}. */
  public int lineEnd(int ahead) throws IOException {
    int length = ahead;
    do {
      length = nextBreak(position + length) - position;
    } while (position + length == limit && more());
    return length;
  }

  /** Returns the index of the first line break from {@code from} on, or else {@link #limit}. */
  public int nextBreak(int from) {
    int i = from;
    while (i < limit && !isBreak(bytes[i])) {
      i++;
    }
    return i;
  }

  /** Moves to the end of the line without holding it, so that it may be of any length. */
  void skipLine() throws IOException {
    do {
      position = nextBreak(position);
    } while (position == limit && more());
  }

  /** Moves past line breaks, and returns whether anything follows them. */
  public boolean skipBreaks() throws IOException {
    int next = peek(0);
    while (next == '\n' || next == '\r') {
      position++;
      next = peek(0);
    }
    return next >= 0;
  }

  /** Counts the line breaks before {@code index}, which must not decrease between calls. */
  long breaksBefore(int index) {
    byte[] all = bytes;
    for (int i = counted; i < index; i++) {
      byte b = all[i];
      if (b <= '\r'
          && (b == '\r' || (b == '\n' && !(i == counted ? afterReturn : all[i - 1] == '\r')))) {
        breaks++;
      }
    }
    if (index > counted) {
      afterReturn = all[index - 1] == '\r';
      counted = index;
    }
    return breaks;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
