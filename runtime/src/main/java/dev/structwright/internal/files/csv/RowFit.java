package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.value.Cell;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/**
 * How well the fields of a row suit their columns, which tells data from titles and headers.
 *
 * @param filled the number of fields that are not empty
 * @param typed how many of them parse as a type other than String, which would accept any text
 * @param wrong how many of them do not parse as their column's type
 * @param startsTyped whether the first field is among the typed ones
 */
record RowFit(int filled, int typed, int wrong, boolean startsTyped) {
  static RowFit of(CsvRow row, @Nullable Cell[] cells) {
    int filled = 0;
    int typed = 0;
    int wrong = 0;
    boolean startsTyped = false;
    for (int i = 0; i < row.size(); i++) {
      Cell cell = i < cells.length && !row.isEmpty(i) ? cells[i] : null;
      filled += row.isEmpty(i) ? 0 : 1;
      try {
        if (cell != null
            && cell.parser().read(row.text(i)) != null
            && !(cell.dataType() instanceof StringType)) {
          typed++;
          startsTyped |= i == 0;
        }
      } catch (BadRow e) {
        wrong++;
      }
    }
    return new RowFit(filled, typed, wrong, startsTyped);
  }
}
