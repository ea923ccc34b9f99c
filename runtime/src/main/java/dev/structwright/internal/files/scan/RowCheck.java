package dev.structwright.internal.files.scan;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.classic.conform.ExactValue;
import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.ValueText;
import dev.structwright.internal.files.value.Cell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Decodes each row of a file to learn whether it is good, and passes on the wanted rows. */
public record RowCheck(
    String file,
    StructType schema,
    RowDecoder decoder,
    RowsWanted wanted,
    List<FolderValue> folders) {

  /** A partition folder's value. Rows must agree with it, because filters skip files by it. */
  public record FolderValue(Cell column, @Nullable Object value) {}

  /** Returns all the wanted rows of a source that is in memory. */
  public ArrayData all(RowSource source) {
    List<InternalRow> rows = new ArrayList<>(1);
    try {
      while (source.advance()) {
        InternalRow row = wantedRow(source);
        if (row != null) {
          rows.add(row);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new GenericArrayData(rows.toArray());
  }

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
              row == null || wanted == RowsWanted.GOOD
                  ? ExactValue.refusedBy(e)
                  : ValueText.refused(row, schema, e));
    }
    return switch (wanted) {
      case GOOD -> null;
      case REJECTS -> reject(file, source.locate(fault), source.line(), source.text());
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
    String value = fault.value();
    return new ValueException(
        fault.column(),
        fault.reasonIn(file.isEmpty() ? "a message" : file, source.line())
            + (value == null
                ? ", the row " + BadRow.show(source.text())
                : ", the value " + BadRow.show(value))
            + ". keepRejects() sets such rows aside.",
        fault.getCause());
  }

  /** Returns a row of {@link RowsWanted#REJECTS}. */
  private static InternalRow reject(String file, BadRow fault, @Nullable Long line, String text) {
    return new GenericInternalRow(
        new Object[] {
          UTF8String.fromString(file),
          fault.column().isEmpty() ? null : UTF8String.fromString(fault.column()),
          UTF8String.fromString(fault.value()),
          UTF8String.fromString(fault.reason()),
          line,
          UTF8String.fromString(text)
        });
  }
}
