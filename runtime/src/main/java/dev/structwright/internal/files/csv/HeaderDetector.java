package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.value.Cell;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a header among the rows, which happens when several files were concatenated. */
final class HeaderDetector {
  /** The first byte of a byte-order mark in UTF-8. */
  private static final int MARK = 0xEF;

  private final RowParser parser;
  private final List<String> header;
  private final Set<String> bound;
  private final Set<String> known = new HashSet<>();

  /**
   * A quick filter, indexed by a name's first byte, in which bit {@code length % 64} is set for
   * each known name. It rules out nearly every field of data without decoding it.
   */
  private final long[] lengths = new long[256];

  HeaderDetector(RowParser parser, List<Cell> wanted) {
    this.parser = parser;
    this.header = parser.header().names().stream().map(HeaderDetector::key).toList();
    this.bound = wanted.stream().map(cell -> key(cell.name())).collect(Collectors.toSet());
    Stream.concat(parser.header().names().stream(), wanted.stream().map(Cell::name))
        .filter(name -> !key(name).isEmpty())
        .forEach(this::add);
    lengths[MARK] = -1;
    lengths[' '] = -1;
  }

  private void add(String name) {
    known.add(key(name));
    for (String cased :
        List.of(name, name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))) {
      for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
        byte[] bytes = Normalizer.normalize(cased, form).getBytes(StandardCharsets.UTF_8);
        lengths[bytes[0] & 0xFF] |= 1L << bytes.length;
      }
    }
  }

  /** Drops quotes too, because the tokenizer leaves them in when a byte-order mark comes first. */
  private static String key(String name) {
    return Normalizer.normalize(Spelling.strip(name.replace("\"", "")), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }

  /** Tells whether the row is a header, whether this file's own or a different one. */
  boolean isHeader(CsvRow row) {
    boolean undivided = row.size() == 1 && header.size() > 1;
    if (!undivided && !hasLikelyFields(row)) {
      return false;
    }
    if (isSameHeader(row)) {
      return true;
    }
    List<String> names =
        (undivided ? Arrays.stream(row.text().split("[,;\t|]", -1)) : row.texts().stream())
            .map(HeaderDetector::key)
            .filter(name -> !name.isEmpty())
            .toList();
    Set<String> found = names.stream().filter(known::contains).collect(Collectors.toSet());
    return found.size() > 1
        && ((bound.size() > 1 && found.containsAll(bound))
            || (found.size() * 2 > names.size() && parser.fit(row).typed() == 0));
  }

  /** Tells whether the row is this file's own header again. */
  boolean isSameHeader(CsvRow row) {
    return !header.isEmpty()
        && row.texts().stream()
            .limit(row.filled())
            .map(HeaderDetector::key)
            .toList()
            .equals(header);
  }

  private boolean hasLikelyFields(CsvRow row) {
    int lacking = known.size() > 1 && header.size() > 1 ? 2 : 1;
    for (int i = 0; i < row.size() && lacking > 0; i++) {
      int length = row.length(i);
      if (length > 0
          && ((lengths[row.byteAt(i, 0)] >>> length & 1) != 0
              || row.byteAt(i, length - 1) == ' ')) {
        lacking--;
      }
    }
    return lacking == 0;
  }
}
