package dev.structwright.internal.read.csv;

import dev.structwright.internal.read.BadRow;
import dev.structwright.internal.read.Flag;
import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.RowSource;
import dev.structwright.internal.read.Spelling;
import dev.structwright.internal.read.text.ByteWindow;
import dev.structwright.internal.read.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The rows of one piece of a CSV file. */
final class CsvSource implements RowSource {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-? ?)?totals?|sum):?");
  private static final Pattern AMOUNT = Pattern.compile("\\P{L}*(\\d[eE][+-]?\\d+)?");

  private final TextFile file;
  private final FieldValues fields;
  private final Header header;
  private final CsvRow row;
  private final boolean refusesTotals;
  private final byte @Nullable [] lastName;

  CsvSource(TextFile file, FieldValues fields, ReadSettings settings) {
    this.file = file;
    this.fields = fields;
    this.header = fields.header();
    this.row = new CsvRow(file, header.dialect());
    this.refusesTotals = !settings.has(Flag.TOTALS_ROW);
    this.lastName =
        header.width() < 2
            ? null
            : header.names().get(header.width() - 1).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public boolean advance() throws IOException {
    while (row.next()) {
      boolean blank =
          row.filled() == 0
              && (row.quotedAmong(row.size()) == 0 || (header.quoted() && row.size() > 1));
      if (!blank) {
        return true;
      }
    }
    return false;
  }

  @Override
  public InternalRow row() throws IOException {
    int invalid = row.firstInvalid();
    if (invalid >= 0) {
      throw new BadRow(fields.name(invalid), row.text(invalid), file.invalid(row.text(invalid)));
    }
    if (row.isMalformed()) {
      String text = row.text(row.size() - 1);
      throw new BadRow(
          fields.name(row.size() - 1),
          text,
          BadRow.show(text)
              + " has an unclosed quote, or text after its closing quote. Close it, and double any quote inside. For quotes escaped as \\\", use option(\"escape\", \"\\\\\"); for a value of more than "
              + header.dialect().longest
              + " bytes, option(\"maxCharsPerColumn\", ...).");
    }
    if (repeatsHeader()) {
      throw new BadRow(
          "", null, "The header is duplicated here, as when files are joined. Remove this row.");
    }
    if (refusesTotals && mayBeLast()) {
      checkNotTotals();
    }
    return fields.read(row);
  }

  private boolean repeatsHeader() {
    if (lastName == null
        || row.filled() != header.width()
        || !row.endsWith(header.width() - 1, lastName)) {
      return false;
    }
    return IntStream.range(0, header.width())
        .allMatch(i -> Spelling.strip(row.text(i)).equalsIgnoreCase(header.names().get(i)));
  }

  /** Whether the window holds no further value, which for nearly every row one byte settles. */
  private boolean mayBeLast() {
    ByteWindow window = file.window();
    int i = row.end();
    while (i < window.limit() && header.dialect().isFiller(window.bytes()[i])) {
      i++;
    }
    return i == window.limit();
  }

  /** A totals row whose label stands in a text column would pass every other check. */
  private void checkNotTotals() throws IOException {
    List<String> texts = row.texts();
    List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
    if (filled.size() < 2
        || !TOTAL.matcher(filled.get(0)).matches()
        || !filled.stream().skip(1).allMatch(AMOUNT.asMatchPredicate())) {
      return;
    }
    try (ByteWindow rest = file.rest()) {
      if (holdsNoValue(file.window()) && holdsNoValue(rest)) {
        throw new BadRow(
            fields.name(texts.indexOf(filled.get(0))),
            filled.get(0),
            BadRow.show(filled.get(0))
                + " starts what looks like a totals row. Remove it, or use allowTotalsRow() if it is a record.");
      }
    }
  }

  private boolean holdsNoValue(ByteWindow window) throws IOException {
    window.pin(true);
    int ahead = 0;
    while (window.peek(ahead) >= 0 && header.dialect().isFiller((byte) window.peek(ahead))) {
      ahead++;
    }
    boolean none = window.peek(ahead) < 0;
    window.pin(false);
    return none;
  }

  @Override
  public BadRow locate(BadRow fault) {
    int field = fields.fieldOf(fault, row);
    return field < 0 ? fault : fault.at(fields.name(field), row.text(field));
  }

  @Override
  public String text() {
    return row.text();
  }

  @Override
  public @Nullable Long line() throws IOException {
    return file.line(row.start());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
