package dev.structwright.internal.files.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/**
 * Decompresses Hadoop's Snappy and LZ4 files. They are a series of blocks. Each has its
 * uncompressed length and then compressed chunks, which start with their own lengths.
 */
final class HadoopBlockStream extends DecodingStream {
  /** Unpacks one chunk, which can give no more than {@code most} bytes. */
  private interface Unpacker {
    ByteBuffer unpack(byte[] chunk, int most) throws IOException;
  }

  /** The most that Hadoop puts in a block, with its default buffer of 256 KB. */
  private static final int FULL_SNAPPY_BLOCK = 218_422;

  private static final int FULL_LZ4_BLOCK = 261_100;

  /** Writers add up to this many bytes at once, so a full block may be this far below the limit. */
  private static final int LARGEST_WRITE = 8192;

  /** Neither format compresses better, so this caps what a damaged length can allocate. */
  private static final long BEST_RATIO = 255;

  private static final int LZ4_TOOLS_SIGNATURE = 0x04224D18;

  private final Unpacker unpacker;
  private final int fullBlock;
  private ByteBuffer out = ByteBuffer.allocate(0);
  private int blockSize;
  private int leftInBlock;

  private HadoopBlockStream(InputStream in, int fullBlock, Unpacker unpacker) {
    super(in);
    this.fullBlock = fullBlock;
    this.unpacker = unpacker;
  }

  static InputStream snappy(InputStream in) {
    return new HadoopBlockStream(
        in,
        FULL_SNAPPY_BLOCK,
        (chunk, most) -> {
          int length = Snappy.uncompressedLength(chunk);
          if (length < 0 || length > most) {
            throw damaged();
          }
          return ByteBuffer.wrap(Snappy.uncompress(chunk));
        });
  }

  static InputStream lz4(InputStream in) {
    return new HadoopBlockStream(
        in,
        FULL_LZ4_BLOCK,
        (chunk, most) -> {
          byte[] text = new byte[most];
          try {
            int length = LZ4Factory.fastestInstance().safeDecompressor().decompress(chunk, text);
            return ByteBuffer.wrap(text, 0, length);
          } catch (LZ4Exception e) {
            throw new IOException("a block is not valid LZ4", e);
          }
        });
  }

  @Override
  @Nullable ByteBuffer fill() throws IOException {
    while (!out.hasRemaining()) {
      byte[] field = in.readNBytes(Integer.BYTES);
      if (field.length == 0 && leftInBlock == 0) {
        checkLastBlock();
        return null;
      }
      int length = ByteBuffer.wrap(whole(field, Integer.BYTES)).getInt();
      if (length < 0 || length == LZ4_TOOLS_SIGNATURE) {
        throw damaged();
      }
      if (leftInBlock == 0) {
        blockSize = length;
        leftInBlock = length;
      } else {
        int most = (int) Math.min(leftInBlock, Math.min(ByteWindow.LARGEST, length * BEST_RATIO));
        out = unpacker.unpack(whole(in.readNBytes(length), length), most);
        leftInBlock -= out.remaining();
      }
    }
    return out;
  }

  /** Detects truncation between blocks from the text, because the format has no end mark. */
  private void checkLastBlock() throws EOFException {
    boolean full = blockSize > fullBlock - LARGEST_WRITE && blockSize <= fullBlock;
    if (full && !ByteWindow.isBreak(out.get(out.limit() - 1))) {
      throw new EOFException(
          "its last block is full and stops within a line, so more should follow (a whole file needs a last line break)");
    }
  }

  private static byte[] whole(byte[] bytes, int expected) throws EOFException {
    if (bytes.length < expected) {
      throw new EOFException("it ends within a block");
    }
    return bytes;
  }

  private static IOException damaged() {
    return new IOException(
        "its blocks are not in Hadoop's format (unpack it first if another tool packed it)");
  }
}
