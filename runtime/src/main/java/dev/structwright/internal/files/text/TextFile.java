package dev.structwright.internal.files.text;

import dev.structwright.SchemaException;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.util.LimitInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A segment of a text file, as UTF-8. Its window first shows the head of the file, so that a format
 * can detect the header or the layout. After {@link #narrow} it shows the segment's rows.
 *
 * <p>A segment's rows run from the first line at or after its start that must start a row, up to
 * the first such line at or after its end. Neighbouring tasks compute their common border in the
 * same way, so every row is read exactly once.
 */
public final class TextFile implements Closeable {
  /** A task that starts beyond this offset reports no line numbers, as counting takes too long. */
  private static final long MOST_COUNTED = 1L << 28;

  private final FileSegment segment;
  private final Encoding encoding;
  private final boolean plain;
  private ByteWindow window;
  private long from;
  private long to;
  private long linesBefore = -1;

  public TextFile(FileSegment segment, ReadSettings settings) throws IOException {
    this.segment = segment;
    this.to = segment.size();
    InputStream in = bytes(segment, 0, to);
    try {
      in = segment.compressed() ? Compression.unpackByName(in, segment) : in;
      BufferedInputStream text = new BufferedInputStream(in);
      InputStream unpacked = Compression.unpackBySignature(text);
      if (unpacked != null) {
        in = unpacked;
        text = new BufferedInputStream(in);
      }
      String first = Compression.signature(text, 4);
      if (first.matches("504b0304|d0cf11e0")) {
        throw segment.refusal(
            "is a workbook or a zip archive, not text. Save it as CSV, or unpack it.");
      }
      this.encoding = Encoding.of(first, settings.get("encoding"));
      text.skipNBytes(encoding.mark());
      this.window = new ByteWindow(encoding.toUtf8(text), segment);
      window.pin(true);
      InputStream fenced = segment.isFromSpark() ? null : CodeFence.inside(this);
      this.plain = unpacked == null && !segment.compressed() && fenced == null;
      if (fenced != null) {
        replace(fenced);
        window.pin(true);
      }
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static InputStream bytes(FileSegment segment, long from, long to) throws IOException {
    if (from >= to) {
      return InputStream.nullInputStream();
    }
    FSDataInputStream in = segment.path().getFileSystem(segment.hadoop()).open(segment.path());
    try {
      in.seek(from);
      return new LimitInputStream(in, to - from);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  public FileSegment segment() {
    return segment;
  }

  public SchemaException refusal(String problem) {
    return segment.refusal(problem);
  }

  public ByteWindow window() {
    return window;
  }

  /**
   * Limits the window to the segment's rows. If the file cannot be split, its first segment gets
   * all the rows.
   *
   * @param head the index in the window at which the file's rows start
   * @param start how to find a row, or null if the file cannot be split
   */
  public void narrow(int head, @Nullable RowStart start) throws IOException {
    boolean first = segment.start() == 0;
    if (start != null && !segment.isWhole() && plain && encoding.keepsAscii()) {
      // The head has at least as many bytes in UTF-8 as in the file, so this floor is past it.
      long floor = (long) encoding.mark() + head;
      from =
          first ? encoding.mark() : border(Math.max(segment.start(), floor), segment.end(), start);
      to =
          from >= segment.size()
              ? from
              : border(Math.max(segment.end(), floor), segment.size(), start);
      replace(encoding.toUtf8(bytes(segment, from, to)));
    } else if (!first) {
      replace(InputStream.nullInputStream());
    }
    if (first) {
      linesBefore = 0;
      window.seek(0);
      window.peek(head);
      window.seek(head);
    }
    window.pin(false);
  }

  private void replace(InputStream in) throws IOException {
    ByteWindow head = window;
    window = new ByteWindow(in, segment);
    head.close();
  }

  /** Returns the first row start from {@code offset} up to {@code end}, or else the file's size. */
  private long border(long offset, long end, RowStart start) throws IOException {
    if (offset >= end) {
      return segment.size();
    }
    try (ByteWindow raw = new ByteWindow(bytes(segment, offset - 1, segment.size()), segment)) {
      while (true) {
        raw.skipLine();
        boolean found = raw.skipBreaks();
        long line = offset - 1 + raw.offset();
        if (!found || line >= end) {
          return segment.size();
        }
        if (start.isCertain(raw)) {
          return line;
        }
      }
    }
  }

  /** Opens the rest of the file, after the segment's rows. */
  public ByteWindow rest() throws IOException {
    return new ByteWindow(bytes(segment, to, segment.size()), segment);
  }

  /** Returns the line number at {@code index} in the window, or null if it is too far in. */
  public @Nullable Long line(int index) throws IOException {
    if (linesBefore < 0) {
      if (from > MOST_COUNTED) {
        return null;
      }
      try (ByteWindow before = new ByteWindow(bytes(segment, 0, from), segment)) {
        while (before.more()) {
          before.seek(before.limit());
        }
        linesBefore = before.breaksBefore(before.limit());
      }
    }
    return linesBefore + window.breaksBefore(index) + 1;
  }

  /** Returns text from the window, with escapes for bytes that are not valid. */
  public String text(int from, int to) {
    return Utf8.show(window.bytes(), from, to, encoding.isUtf8());
  }

  /** Returns the message for a {@code text} with bytes that are not valid in the charset. */
  public String invalid(String text) {
    return "%s has bytes that are not valid %s. Save the file as UTF-8, or name its charset, such as charset(\"windows-1252\")."
        .formatted(BadRow.show(text), encoding.charset().name());
  }

  @Override
  public void close() throws IOException {
    window.close();
  }
}
