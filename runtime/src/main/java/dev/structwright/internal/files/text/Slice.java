package dev.structwright.internal.files.text;

import java.io.IOException;
import java.io.InputStream;

/** The next so many bytes of a stream. */
final class Slice extends InputStream {
  private final InputStream in;
  private long left;

  Slice(InputStream in, long length) {
    this.in = in;
    this.left = length;
  }

  @Override
  public int read() throws IOException {
    return left-- > 0 ? in.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = left <= 0 ? -1 : in.read(target, offset, (int) Math.min(length, left));
    left -= Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
