package dev.structwright.internal.files.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Converts another charset to UTF-8. An invalid byte becomes {@link #FAULT} and a printable escape,
 * so that the later UTF-8 check rejects only its row.
 */
final class Transcoder extends DecodingStream {
  /** A byte that UTF-8 never has. */
  static final byte FAULT = (byte) 0xFF;

  private static final int SIZE = 8192;

  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
  private final int unit;
  private final ByteBuffer raw = ByteBuffer.allocate(SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(SIZE);
  private final ByteBuffer out = ByteBuffer.allocate(SIZE * 3 + 32).flip();
  private boolean ended;

  Transcoder(InputStream in, Charset charset) {
    super(in);
    this.decoder = charset.newDecoder();
    this.unit = charset.name().contains("UTF-32") ? 4 : charset.name().contains("UTF-16") ? 2 : 1;
  }

  @Override
  @Nullable ByteBuffer fill() throws IOException {
    while (!out.hasRemaining()) {
      if (ended && !raw.hasRemaining()) {
        return null;
      }
      if (!ended && raw.remaining() < SIZE / 2) {
        raw.compact();
        raw.position(raw.position() + in.readNBytes(raw.array(), raw.position(), raw.remaining()));
        ended = raw.hasRemaining();
        raw.flip();
      }
      CoderResult result = decoder.decode(raw, chars.clear(), ended);
      chars.flip();
      out.clear();
      if (encoder.reset().encode(chars, out, true).isError()) {
        // Some decoders let half a surrogate pair through.
        throw new CharacterCodingException();
      }
      if (result.isError()) {
        // Skip just one code unit, because the decoder's error may include the next line break.
        out.put(FAULT);
        for (int i = 0; i < unit && raw.hasRemaining(); i++) {
          out.put(Utf8.escape(raw.get()).getBytes(StandardCharsets.US_ASCII));
        }
      }
      out.flip();
    }
    return out;
  }
}
