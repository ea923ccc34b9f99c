package dev.structwright.internal.files.text;

import dev.structwright.internal.files.FileSegment;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.io.compress.Lz4Codec;
import org.apache.hadoop.io.compress.SnappyCodec;
import org.apache.hadoop.io.compress.ZStandardCodec;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses files with the libraries that Spark ships. Hadoop's streams are a last resort,
 * because several accept a truncated file, and the one for zstd needs a native library.
 */
final class Compression {
  private static final int LONGEST_SIGNATURE = 10;
  private static final int BUFFER = 1 << 16;

  /** A file may be several compressed files concatenated, and all of them are read. */
  private static final boolean CONCATENATED = true;

  private Compression() {}

  /** Returns up to {@code count} of the first bytes in hex, and leaves them unread. */
  static String signature(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] first = in.readNBytes(count);
    in.reset();
    return HexFormat.of().formatHex(first);
  }

  /** Decompresses {@code in} as its first bytes show, or returns null if they show nothing. */
  static @Nullable InputStream unpackBySignature(BufferedInputStream in) throws IOException {
    String first = signature(in, LONGEST_SIGNATURE);
    if (first.startsWith("1f8b")) {
      return gzip(in);
    }
    if (first.matches("425a683[1-9](314159265359|177245385090)")) {
      return new BZip2CompressorInputStream(in, CONCATENATED);
    }
    return first.startsWith("28b52ffd") ? new ZstdStream(in) : null;
  }

  /** Decompresses {@code in} with the codec that the file's extension names. */
  static InputStream unpackByName(InputStream in, FileSegment segment) throws IOException {
    BufferedInputStream packed = new BufferedInputStream(in, BUFFER);
    CompressionCodec codec = new CompressionCodecFactory(segment.hadoop()).getCodec(segment.path());
    if (codec instanceof GzipCodec) {
      return gzip(packed);
    }
    if (codec instanceof BZip2Codec) {
      return new BZip2CompressorInputStream(packed, CONCATENATED);
    }
    if (codec instanceof ZStandardCodec) {
      return new ZstdStream(packed);
    }
    if (codec instanceof SnappyCodec) {
      return HadoopBlockStream.snappy(packed);
    }
    if (codec instanceof Lz4Codec) {
      return HadoopBlockStream.lz4(packed);
    }
    return codec.createInputStream(packed);
  }

  @SuppressWarnings("deprecation") // Spark 3.5 ships a version that has no builder for gzip.
  private static InputStream gzip(InputStream in) throws IOException {
    return new GzipCompressorInputStream(in, CONCATENATED);
  }
}
