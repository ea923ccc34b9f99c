package dev.structwright.internal.files.scan;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.ValueText;
import dev.structwright.internal.files.value.Cell;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Decodes each row of a file to learn whether it is good, and passes on the wanted rows. */
record RowCheck(
    String file,
    StructType schema,
    RowDecoder decoder,
    RowsWanted wanted,
    List<FolderValue> folders) {

  /** A partition folder's value. Rows must agree with it, because filters skip files by it. */
  record FolderValue(Cell column, @Nullable Object value) {}

  /** Returns the current row of {@code source} or its reject, or null if that is not wanted. */
  @Nullable InternalRow wantedRow(RowSource source) throws IOException {
    InternalRow row = null;
    BadRow fault;
    try {
      row = source.row();
      decoder.decode(row);
      for (int i = 0; i < folders.size(); i++) {
        checkAgrees(row, folders.get(i));
      }
      return wanted == RowsWanted.REJECTS ? null : row;
    } catch (BadRow e) {
      fault = e;
    } catch (SchemaException wholeFile) {
      throw wholeFile;
    } catch (StructwrightException e) {
      fault =
          BadRow.of(
              e,
              row == null || wanted == RowsWanted.GOOD ? null : ValueText.refused(row, schema, e));
    }
    return switch (wanted) {
      case GOOD -> null;
      case REJECTS -> RowsWanted.reject(file, source.locate(fault), source.line(), source.text());
      case ALL -> throw refusal(source.locate(fault), source);
    };
  }

  private void checkAgrees(InternalRow row, FolderValue folder) {
    Cell column = folder.column();
    Object own = column.valueIn(row);
    if (!Objects.deepEquals(own, folder.value())) {
      throw new BadRow(
          column.name(),
          own == null ? null : ValueText.text(own, column.dataType()),
          "The row has another value than its partition folder. Move it to the right folder, or read its file alone.");
    }
  }

  private ValueException refusal(BadRow fault, RowSource source) throws IOException {
    Long line = source.line();
    String value = fault.value();
    return new ValueException(
        fault.column(),
        fault.reason()
            + "\nIn "
            + file
            + (line == null ? "" : ", line " + line)
            + (value == null
                ? ", the row " + BadRow.show(source.text())
                : ", the value " + BadRow.show(value))
            + ". keepRejects() sets such rows aside.",
        fault.getCause());
  }
}
