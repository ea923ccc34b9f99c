package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.value.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the delimiter of a file that has no header, by trying each on the first rows. */
record DelimiterSearch(TextFile file, List<Cell> wanted, ReadSettings settings) {
  private static final int MOST_ROWS = 100;
  private static final int MOST_BYTES = 1 << 16;

  /**
   * The result of trying one delimiter.
   *
   * @param rows the number of rows that are not blank
   * @param whole the number of rows that have a field for each column
   * @param wrong the number of fields in those rows that do not parse as their column's type
   * @param punctuation whether the delimiter could always be punctuation or a decimal mark
   */
  private record Trial(Dialect dialect, int rows, int whole, int wrong, boolean punctuation) {}

  private static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingInt(Trial::whole)
          .reversed()
          .thenComparingInt(Trial::wrong)
          .thenComparing(Trial::punctuation);

  /** Returns the header that the file would have, or null if the file is blank. */
  @Nullable Header find(TableStart start) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (Dialect dialect : start.dialects()) {
      trials.add(trial(dialect, start.index()));
    }
    if (trials.stream().allMatch(trial -> trial.rows() == 0)) {
      return null;
    }
    Trial best = Collections.min(trials, BEST_FIRST);
    List<Trial> tied = trials.stream().filter(t -> BEST_FIRST.compare(t, best) == 0).toList();
    // With one column a tie is harmless, because the tied delimiters all give the same values.
    if (tied.size() > 1 && best.whole() > 0 && wanted.size() > 1) {
      throw file.refusal(
          "has no header, and its fields could be separated by "
              + tied.stream()
                  .map(trial -> BadRow.show(trial.dialect().delimiter.replace("\t", "\\t")))
                  .collect(Collectors.joining(" or "))
              + ". Say which with delimiter(...).");
    }
    List<String> names = wanted.stream().map(Cell::name).toList();
    return new Header(
        best.dialect(), names, names.size(), false, false, start.index(), start.index());
  }

  private Trial trial(Dialect dialect, int start) throws IOException {
    CsvRow row = new CsvRow(file, dialect, start);
    Cell[] cells = wanted.toArray(Cell[]::new);
    String sign = dialect.delimiter;
    int rows = 0;
    int whole = 0;
    int wrong = 0;
    boolean spaced = sign.equals(",") || sign.equals(";");
    while (rows < MOST_ROWS && row.end() < start + MOST_BYTES && row.next()) {
      if (row.size() > 1 || !row.isEmpty(0) || row.isQuoted(0)) {
        rows++;
        if (!row.isMalformed() && row.size() >= cells.length && row.filled() <= cells.length) {
          whole++;
          wrong += RowFit.of(row, cells).wrong();
          spaced &= !row.text().replace(sign + " ", "").contains(sign);
        }
      }
    }
    boolean decimalMark = sign.equals(",") && settings.has(ReadFlag.DECIMAL_COMMA);
    return new Trial(
        dialect, rows, whole, wrong, whole > 0 && cells.length > 1 && (spaced || decimalMark));
  }
}
