package dev.structwright.internal.read.scan;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.encode.RowDecoder;
import dev.structwright.internal.read.BadRow;
import dev.structwright.internal.read.RowSource;
import dev.structwright.internal.read.Stored;
import dev.structwright.internal.read.Target;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record of every row of a piece, to learn whether it can be made, and passes on those
 * asked for.
 */
final class CheckedRows implements Iterator<InternalRow> {
  private final RowSource source;
  private final String file;
  private final StructType schema;
  private final RowDecoder decoder;
  private final Output output;
  private final StructField[] fields;
  private final int[] indexes;
  private final GenericInternalRow selected;
  private final boolean selectsAll;
  private @Nullable InternalRow next;
  private boolean closed;

  CheckedRows(
      RowSource source,
      String file,
      Target target,
      RowDecoder decoder,
      Output output,
      StructType required) {
    this.source = source;
    this.file = file;
    this.schema = target.schema();
    this.decoder = decoder;
    this.output = output;
    StructType all = output.schema(target);
    this.fields = required.fields();
    this.indexes = Arrays.stream(required.fieldNames()).mapToInt(all::fieldIndex).toArray();
    this.selectsAll = Arrays.equals(required.fieldNames(), all.fieldNames());
    this.selected = new GenericInternalRow(indexes.length);
  }

  @Override
  public boolean hasNext() {
    try {
      while (next == null && !closed) {
        if (source.advance()) {
          next = check();
        } else {
          close();
        }
      }
      return next != null;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  @Override
  public InternalRow next() {
    InternalRow row = hasNext() ? next : null;
    if (row == null) {
      throw new NoSuchElementException();
    }
    next = null;
    if (selectsAll) {
      return row;
    }
    for (int i = 0; i < indexes.length; i++) {
      selected.update(
          i, row.isNullAt(indexes[i]) ? null : row.get(indexes[i], fields[i].dataType()));
    }
    return selected;
  }

  /** Returns what the source's row gives to the output, if anything. */
  private @Nullable InternalRow check() throws IOException {
    InternalRow row = null;
    BadRow fault;
    try {
      row = source.row();
      decoder.decode(row);
      return output == Output.REJECTS ? null : row;
    } catch (BadRow e) {
      fault = e;
    } catch (SchemaException wholeFile) {
      throw wholeFile;
    } catch (StructwrightException e) {
      fault =
          BadRow.of(
              e, row == null || output == Output.GOOD ? null : Stored.refused(row, schema, e));
    }
    return switch (output) {
      case GOOD -> null;
      case REJECTS -> Output.reject(file, source.locate(fault), source.line(), source.text());
      case ALL -> throw refusal(source.locate(fault));
    };
  }

  private ValueException refusal(BadRow fault) throws IOException {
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

  /**
   * Spark's {@code ignoreMissingFiles} looks for the exception itself, which Scala does not check.
   */
  static RuntimeException unreadable(String file, IOException e) {
    if (e instanceof FileNotFoundException) {
      Platform.throwException(e);
    }
    return new StructwrightException(
        "", file + " cannot be read: " + e + ". If it is damaged or cut short, copy it again.", e);
  }

  boolean isClosed() {
    return closed;
  }

  void close() {
    try {
      if (!closed) {
        closed = true;
        source.close();
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }
}
