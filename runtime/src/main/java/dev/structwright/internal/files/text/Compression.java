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
enum Compression {
  GZIP("1f8b.*"),
  BZIP2("425a683[1-9](314159265359|177245385090)"),
  ZSTD("28b52ffd.*");

  private static final int LONGEST_SIGNATURE = 10;
  private static final int BUFFER = 1 << 16;

  private final String signature;

  Compression(String signature) {
    this.signature = signature;
  }

  /** Returns the compression that the first bytes of {@code in} show, and leaves them unread. */
  static @Nullable Compression shownBy(BufferedInputStream in) throws IOException {
    String first = HexFormat.of().formatHex(peek(in, LONGEST_SIGNATURE));
    for (Compression compression : values()) {
      if (first.matches(compression.signature)) {
        return compression;
      }
    }
    return null;
  }

  static byte[] peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] first = in.readNBytes(count);
    in.reset();
    return first;
  }

  /** Decompresses {@code in} with the codec that the file's extension names. */
  static InputStream unpackByName(InputStream in, FileSegment segment) throws IOException {
    BufferedInputStream packed = new BufferedInputStream(in, BUFFER);
    CompressionCodec codec = new CompressionCodecFactory(segment.hadoop()).getCodec(segment.path());
    if (codec instanceof GzipCodec) {
      return GZIP.unpack(packed);
    }
    if (codec instanceof BZip2Codec) {
      return BZIP2.unpack(packed);
    }
    if (codec instanceof ZStandardCodec) {
      return ZSTD.unpack(packed);
    }
    if (codec instanceof SnappyCodec) {
      return HadoopBlockStream.snappy(packed);
    }
    if (codec instanceof Lz4Codec) {
      return HadoopBlockStream.lz4(packed);
    }
    return codec.createInputStream(packed);
  }

  /** Decompresses all of {@code in}, which may be several compressed files concatenated. */
  @SuppressWarnings("deprecation") // Spark 3.5 ships a version that has no builder for gzip.
  InputStream unpack(BufferedInputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GzipCompressorInputStream(in, true);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case ZSTD -> new ZstdStream(in);
    };
  }
}
