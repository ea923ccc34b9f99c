package dev.structwright.internal.files.text;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Decompresses zstd. The library's own stream notices truncation only in the first frame. */
final class ZstdStream extends DecodingStream {
  private static final int SIZE = 1 << 16;

  private final ZstdDecompressCtx context = new ZstdDecompressCtx();
  private final ByteBuffer packed = ByteBuffer.allocateDirect(SIZE).flip();
  private final ByteBuffer out = ByteBuffer.allocateDirect(SIZE).flip();
  private boolean betweenFrames = true;

  ZstdStream(InputStream in) {
    super(in);
  }

  @Override
  @Nullable ByteBuffer fill() throws IOException {
    while (!out.hasRemaining()) {
      if (!packed.hasRemaining()) {
        packed.clear().put(in.readNBytes(SIZE)).flip();
      }
      boolean ended = !packed.hasRemaining();
      if (ended && betweenFrames) {
        return null;
      }
      try {
        betweenFrames = context.decompressDirectByteBufferStream(out.clear(), packed);
      } catch (ZstdException e) {
        throw new IOException("it is not valid zstd: " + e.getMessage(), e);
      }
      out.flip();
      if (ended && !betweenFrames && !out.hasRemaining()) {
        throw new EOFException("it ends within a zstd frame");
      }
    }
    return out;
  }

  @Override
  public void close() throws IOException {
    context.close();
    in.close();
  }
}
