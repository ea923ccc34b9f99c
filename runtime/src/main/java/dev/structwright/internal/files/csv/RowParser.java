package dev.structwright.internal.files.csv;

import dev.structwright.ValueException;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** Parses the fields of a CSV row into a row in the record's nested layout. */
final class RowParser {
  private final Header header;
  private final @Nullable Cell[] cells;
  private final int usualSize;
  private final CellIndex index;
  private final @Nullable Object[] values;

  RowParser(
      Header header,
      @Nullable Cell[] cells,
      int usualSize,
      CellIndex index,
      Map<Cell, @Nullable Object> given) {
    this.header = header;
    this.cells =
        Arrays.stream(cells)
            .map(cell -> cell == null || cell.yieldsTo(given) ? null : cell)
            .toArray(Cell[]::new);
    this.usualSize = usualSize;
    this.index = index;
    this.values = index.newValues();
    given.forEach((cell, value) -> values[cell.index()] = value);
  }

  Header header() {
    return header;
  }

  InternalRow read(CsvRow row) {
    checkSize(row);
    boolean quotesAll = header.quotesAll(row);
    for (int i = 0; i < cells.length; i++) {
      Cell cell = cells[i];
      if (cell != null) {
        boolean none =
            row.isEmpty(i)
                && (!row.isQuoted(i) || (quotesAll && (cell.isOptional() || cell.hasDefault())));
        values[cell.index()] = none ? null : value(row, i, cell);
      }
    }
    return index.row(values);
  }

  private static @Nullable Object value(CsvRow row, int field, Cell cell) {
    try {
      return row.read(field, cell.parser());
    } catch (BadRow fault) {
      if (cell.isAlias()) {
        return fault;
      }
      throw fault;
    }
  }

  private void checkSize(CsvRow row) {
    int width = cells.length;
    int filled = row.filled();
    if (filled <= width && (row.size() == usualSize || (row.size() == width && filled == width))) {
      return;
    }
    if (row.size() == usualSize) {
      throw new BadRow(
          "",
          row.text(filled - 1),
          "The row has too many fields: "
              + BadRow.show(row.text(filled - 1))
              + " stands under no header. Name that column, or quote a value that holds the delimiter.");
    }
    String counts = " fields: " + row.size() + ", where " + usualSize + " are expected. ";
    if (row.size() < usualSize) {
      throw new BadRow(
          name(row.size()),
          null,
          "The row has too few"
              + counts
              + "Add the missing ones, quote a value that holds a line break, or remove the row if it is a note or a total.");
    }
    throw new BadRow(
        "",
        filled > width ? row.text(filled - 1) : null,
        "The row has too many%sQuote a value that holds the delimiter %s."
            .formatted(counts, BadRow.show(header.dialect().delimiter)));
  }

  RowFit fit(CsvRow row) {
    return RowFit.of(row, cells);
  }

  /** Tells whether {@link #read} would succeed. */
  boolean accepts(CsvRow row) {
    try {
      read(row);
      return true;
    } catch (BadRow | ValueException e) {
      return false;
    }
  }

  /** Returns the name of a field's column, or an empty string if the header has no such field. */
  String name(int field) {
    Cell cell = field < cells.length ? cells[field] : null;
    return cell != null ? cell.label() : field < cells.length ? header.names().get(field) : "";
  }

  /** Returns the field that {@code fault} is about, or -1 if that is not one field. */
  int fieldOf(BadRow fault, CsvRow row) {
    int[] fields =
        IntStream.range(0, Math.min(cells.length, row.size()))
            .filter(
                i ->
                    cells[i] != null
                        && (cells[i].label().equals(fault.column())
                            || cells[i].path().equals(fault.column())))
            .toArray();
    return Arrays.stream(fields)
        .filter(i -> fields.length == 1 || row.text(i).equals(fault.value()))
        .findFirst()
        .orElse(-1);
  }
}
