package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the delimiter and the header where no record names the columns. The header is the first row
 * under which the later ones line up, and the delimiter is the one that lines up the most.
 */
final class HeaderGuess {
  /** The sample goes beyond the reach of {@link HeaderSearch}, so that a late header has rows. */
  private static final int ROWS_SAMPLED = HeaderSearch.MOST_ROWS + 100;

  private static final int BYTES_SAMPLED = 2 * HeaderSearch.MOST_BYTES;
  private static final Pattern ONE_BREAK = Pattern.compile("\r\n|\r|\n");
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x1B]");

  /**
   * A row that is not empty.
   *
   * @param fields the row, as if it were the header
   * @param invalid a field with bytes that are not valid in the charset, or null if it has none
   * @param afterGap whether an empty line or row stands above it
   */
  private record Line(
      Header fields,
      @Nullable String invalid,
      boolean malformed,
      boolean comment,
      boolean afterGap) {
    int width() {
      return fields.width();
    }

    boolean fitsUnder(Line header) {
      return !malformed && width() <= header.width() && fields.size() >= header.width();
    }
  }

  /** A possible header, with the numbers of rows below it that line up and that do not. */
  private record Table(Line header, int fits, int misfits) {}

  private static final Comparator<Table> LIKELIEST_LAST =
      Comparator.comparingInt(Table::fits).thenComparingInt(table -> table.header().width());

  private final List<Line> lines;
  private final Predicate<String> isTyped;

  private HeaderGuess(List<Line> lines, Predicate<String> isTyped) {
    this.lines = lines;
    this.isTyped = isTyped;
  }

  /**
   * Returns the likeliest header, or null if the file is blank.
   *
   * @param isTyped tells whether a text is a number, a date or the like, as names seldom are
   */
  static @Nullable Header of(TextFile file, TableStart start, Predicate<String> isTyped)
      throws IOException {
    List<Table> tables = new ArrayList<>();
    for (Dialect dialect : start.dialects()) {
      List<Line> lines = sample(file, dialect, start.index());
      if (lines.isEmpty()) {
        return null;
      }
      HeaderGuess guess = new HeaderGuess(lines, isTyped);
      tables.add(file.segment().isFromSpark() ? guess.tableAt(0) : guess.likeliest());
    }
    // A delimiter that the file does not use lines up every row, in one column.
    Line header =
        tables.stream()
            .filter(table -> table.header().width() > 1 && table.fits() >= table.misfits())
            .max(LIKELIEST_LAST)
            .orElse(tables.get(0))
            .header();
    if (header.fields().names().stream().anyMatch(CONTROL.asPredicate())) {
      throw file.refusal(
          "is not CSV, JSON or Parquet: it starts with bytes that are not text. Check the path.");
    }
    String invalid = header.invalid();
    if (invalid != null) {
      throw file.refusal("cannot be read: its header " + file.invalid(invalid));
    }
    return header.fields();
  }

  private static List<Line> sample(TextFile file, Dialect dialect, int start) throws IOException {
    CsvRow row = new CsvRow(file, dialect, start);
    List<Line> lines = new ArrayList<>();
    int end = start;
    while (lines.size() < ROWS_SAMPLED && row.end() < BYTES_SAMPLED && row.next()) {
      if (row.filled() > 0) {
        int invalid = row.firstInvalid();
        lines.add(
            new Line(
                Header.of(row, dialect),
                invalid < 0 ? null : row.text(invalid),
                row.isMalformed(),
                Preamble.isComment(row),
                !lines.isEmpty() && !ONE_BREAK.matcher(file.text(end, row.start())).matches()));
        end = row.end();
      }
    }
    return lines;
  }

  private Table likeliest() {
    List<Table> found = new ArrayList<>();
    for (int i = 0; i < Math.min(lines.size(), HeaderSearch.MOST_ROWS); i++) {
      if (!isComment(i) && (found.isEmpty() || mayFollowTitle(i, found))) {
        found.add(tableAt(i));
        // Nothing further down is tried, so that a bad row cannot make a title of good ones.
        if (startsData(i)) {
          return tableAt(i);
        }
      }
    }
    return found.stream()
        .filter(table -> table.misfits() == 0)
        .reduce((earlier, later) -> later)
        .or(() -> found.stream().max(Comparator.comparingInt(Table::fits)))
        .orElseGet(() -> tableAt(0));
  }

  private Table tableAt(int index) {
    Line header = lines.get(index);
    int fits = (int) lines.stream().skip(index + 1L).filter(line -> line.fitsUnder(header)).count();
    return new Table(header, fits, lines.size() - index - 1 - fits);
  }

  /** A header may start as a comment does, and then values follow it directly. */
  private boolean isComment(int index) {
    return lines.get(index).comment()
        && index + 1 < lines.size()
        && (lines.get(index + 1).comment() || !hasTyped(lines.get(index + 1)));
  }

  /** Tells whether the row may be the header, with the {@code earlier} ones as its title. */
  private boolean mayFollowTitle(int index, List<Table> earlier) {
    Line line = lines.get(index);
    int widest = earlier.stream().mapToInt(table -> table.header().width()).max().orElse(0);
    if (earlier.stream().anyMatch(table -> line.fitsUnder(table.header()))) {
      return line.afterGap() && widest <= Preamble.MOST_OF_DETAILS && namesTypedColumn(index);
    }
    int fits = tableAt(index).fits();
    return namesTypedColumn(index)
        || (line.width() > 1
            && fits > 0
            && (line.afterGap() || (fits >= earlier.size() && (widest == 1 || !hasTyped(line)))));
  }

  /** Tells whether the rows directly below are plainly data, and not more details of an export. */
  private boolean startsData(int index) {
    int width = lines.get(index).width();
    List<Line> block = blockBelow(index);
    if (width <= Preamble.MOST_OF_DETAILS) {
      return width > 1 && namesTypedColumn(index) && (block.size() > 1 || isTypedColumn(block, 0));
    }
    int next = index + 1 + block.size();
    return !block.isEmpty()
        && (next == lines.size() || !lines.get(next).afterGap() || namesTypedColumn(index));
  }

  /** Returns the rows that line up under this one, as far as the first gap. */
  private List<Line> blockBelow(int index) {
    return lines.stream()
        .skip(index + 1L)
        .takeWhile(line -> !line.afterGap() && line.fitsUnder(lines.get(index)))
        .toList();
  }

  /** Tells whether the row holds only words, one of which stands above typed values alone. */
  private boolean namesTypedColumn(int index) {
    List<Line> block = blockBelow(index);
    return !hasTyped(lines.get(index))
        && IntStream.range(0, lines.get(index).width())
            .anyMatch(field -> isTypedColumn(block, field));
  }

  private boolean isTypedColumn(List<Line> block, int field) {
    List<String> values =
        block.stream()
            .filter(line -> field < line.width())
            .map(line -> line.fields().names().get(field))
            .filter(value -> !value.isEmpty())
            .toList();
    return !values.isEmpty() && values.stream().allMatch(isTyped);
  }

  private boolean hasTyped(Line line) {
    return line.fields().names().stream().anyMatch(isTyped);
  }
}
