package dev.structwright.internal.files.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream that decodes another, one buffer at a time. */
abstract class DecodingStream extends InputStream {
  final InputStream in;

  DecodingStream(InputStream in) {
    this.in = in;
  }

  /** Returns a buffer in which some bytes remain, or null at the end. */
  abstract @Nullable ByteBuffer fill() throws IOException;

  @Override
  public final int read() throws IOException {
    ByteBuffer bytes = fill();
    return bytes == null ? -1 : bytes.get() & 0xFF;
  }

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    ByteBuffer bytes = fill();
    if (bytes == null) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
