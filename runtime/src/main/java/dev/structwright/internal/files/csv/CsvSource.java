package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The rows of one segment of a CSV file. It also refuses stray headers and totals rows. */
final class CsvSource implements RowSource {
  private static final Logger LOG = LoggerFactory.getLogger(CsvSource.class);
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-? ?)?totals?|sum):?");
  private static final Pattern AMOUNT = Pattern.compile("\\P{L}*(\\d[eE][+-]?\\d+)?");

  private final TextFile file;
  private final RowParser parser;
  private final Header header;
  private final CsvRow row;
  private final boolean refusesTotals;
  private final HeaderDetector headers;
  private final boolean seeksHeaders;
  private final boolean skipsEmptyRows;
  private final boolean keepsEmptyRows;
  private boolean warnedOfPadding;
  private boolean presumedSparksEscapes;
  private boolean sawStandardEscapes;

  CsvSource(TextFile file, RowParser parser, HeaderDetector headers, ReadSettings settings) {
    this.file = file;
    this.parser = parser;
    this.header = parser.header();
    this.row = new CsvRow(file, header.dialect(), file.window().position());
    this.refusesTotals = !settings.has(ReadFlag.TOTALS_ROW);
    this.headers = headers;
    // With header=false and skipRows, the user has said that all the remaining rows are data.
    this.seeksHeaders = settings.is("header", true) || settings.number("skipRows", 0) == 0;
    String emptyRows = settings.get("emptyRows");
    this.skipsEmptyRows = "skip".equalsIgnoreCase(emptyRows);
    this.keepsEmptyRows = emptyRows == null ? file.segment().isFromSpark() : !skipsEmptyRows;
  }

  @Override
  public boolean advance() throws IOException {
    while (row.next()) {
      if (!isEmpty() || !isPadding()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether to skip an empty row. If it could be a record of nulls, that is logged. */
  private boolean isPadding() {
    if (row.size() == 1 || skipsEmptyRows) {
      return true;
    }
    if (keepsEmptyRows) {
      return false;
    }
    if (!parser.accepts(row)) {
      return true;
    }
    if (header.fromSpreadsheet() && !warnedOfPadding) {
      warnedOfPadding = true;
      LOG.warn(
          "{} has rows of only separators, taken for a spreadsheet's padding and skipped. option(\"emptyRows\", \"keep\") reads them as records of nulls.",
          file.segment().path());
    }
    return header.fromSpreadsheet();
  }

  /** Tells whether the row has nothing but separators, and quotes that stand for null. */
  private boolean isEmpty() {
    return row.filled() == 0
        && (row.quotedAmong(row.size()) == 0 || (header.quoted() && row.size() > 1));
  }

  @Override
  public InternalRow row() throws IOException {
    if (seeksHeaders && headers.isHeader(row)) {
      refuseHeader();
    }
    checkEscapes();
    int invalid = row.firstInvalid();
    if (invalid >= 0) {
      throw new BadRow(parser.name(invalid), row.text(invalid), file.invalid(row.text(invalid)));
    }
    if (row.isMalformed()) {
      String text = row.text(row.size() - 1);
      throw new BadRow(
          parser.name(row.size() - 1),
          text,
          "%s has an unclosed quote, or text after its closing quote. Close it, and double any quote inside. If another sign escapes quotes, name it with option(\"escape\", ...); for a value of more than %s bytes, option(\"maxCharsPerColumn\", ...)."
              .formatted(BadRow.show(text), header.dialect().longest));
    }
    if (!keepsEmptyRows && isEmpty()) {
      throw new BadRow(
          "The row has only separators, so it is either a record of nulls or padding. Say which with option(\"emptyRows\", \"keep\") or option(\"emptyRows\", \"skip\").");
    }
    if (refusesTotals && mayBeLast()) {
      checkNotTotals();
    }
    return parser.read(row);
  }

  /** Throws for a second header. A different one fails the file, as later rows would be misread. */
  private void refuseHeader() throws IOException {
    String ifData =
        " If it is data, bind by position with option(\"header\", false) and option(\"skipRows\", ...).";
    if (headers.isSameHeader(row)) {
      throw new BadRow(
          "The header is duplicated here, as when files are joined. Remove this row." + ifData);
    }
    Long line = line();
    throw file.refusal(
        "has a different header%s: %s. Give each table a file of its own, with its header at the top.%s"
            .formatted(line == null ? "" : " on line " + line, BadRow.show(row.text()), ifData));
  }

  private void checkEscapes() {
    int ambiguous = row.ambiguous();
    if (ambiguous >= 0 && header.dialect().escapes == Escapes.UNSETTLED) {
      String text = row.written(ambiguous);
      throw new BadRow(
          parser.name(ambiguous),
          text,
          BadRow.show(text) + " has backslashes that can be read in two ways." + Escapes.REMEDY);
    }
    presumedSparksEscapes |= ambiguous >= 0;
    sawStandardEscapes |= row.isOnlyStandard();
    if (presumedSparksEscapes && sawStandardEscapes) {
      throw file.refusal(
          "has backslashes that look like Spark's escapes, but not all of its quoted fields use those."
              + Escapes.REMEDY);
    }
  }

  /** Tells whether no value follows in the window. This spares most rows the test for totals. */
  private boolean mayBeLast() {
    ByteWindow window = file.window();
    int i = row.end();
    while (i < window.limit() && header.dialect().isFiller(window.bytes()[i])) {
      i++;
    }
    return i == window.limit();
  }

  /** Refuses a last row of totals, which would pass if its label is in a text column. */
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
            parser.name(texts.indexOf(filled.get(0))),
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
    int field = parser.fieldOf(fault, row);
    return field < 0
        ? fault
        : fault.at(
            parser.name(field), field == row.ambiguous() ? row.written(field) : row.text(field));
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
