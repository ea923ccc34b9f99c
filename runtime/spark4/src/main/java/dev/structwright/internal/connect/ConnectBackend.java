package dev.structwright.internal.connect;

import dev.structwright.ValueException;
import dev.structwright.internal.connect.column.Constants;
import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Server;
import dev.structwright.internal.connect.column.Sessions;
import dev.structwright.internal.connect.edit.ColumnEdits;
import dev.structwright.internal.connect.edit.RowEdits;
import dev.structwright.internal.connect.edit.StructCalls;
import dev.structwright.internal.connect.encode.ConnectEncoders;
import dev.structwright.internal.connect.reshape.Reshaper;
import dev.structwright.internal.connect.udf.ConnectUdfs;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.plan.Udf;
import dev.structwright.internal.core.rows.RowWriter;
import dev.structwright.internal.core.rows.TimeClasses;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Runs plans on a Spark Connect session. It only says which class does what. */
public final class ConnectBackend implements Backend {
  @Override
  public Names activeNames() {
    return Sessions.activeNames();
  }

  @Override
  public Column placeholder() {
    return ColumnEdits.placeholder();
  }

  @Override
  public Column constant(Slot<?> slot, @Nullable Object value, String path) {
    return Constants.of(held(slot, value, path), slot.type().shape().nested());
  }

  /** Returns a copy of a Java value, as {@link Constants#of} takes it. */
  public static @Nullable Object held(Slot<?> slot, @Nullable Object value, String path) {
    @SuppressWarnings("unchecked") // The caller gives a value that the slot describes.
    Slot<Object> any = (Slot<Object>) slot;
    return RowWriter.of(any, path, TimeClasses.JAVA_TIME).write(value);
  }

  @Override
  public <T> Encoder<T> encoder(SlotHandle value) {
    return ConnectEncoders.of(value);
  }

  @Override
  public UserDefinedFunction udf(Udf function) {
    return ConnectUdfs.of(function);
  }

  @Override
  public Column run(Routine routine, List<Column> arguments) {
    return ConnectUdfs.run(routine, arguments);
  }

  @Override
  public Dataset<Row> analyzed(Dataset<Row> rows) {
    return Server.analyzed(() -> rows);
  }

  @Override
  public boolean runsInScans() {
    return false;
  }

  @Override
  public Dataset<Row> required(Dataset<Row> values, String path, String problem) {
    return Reshaper.required(values, Refusal.of(new ValueException(path, problem)));
  }

  @Override
  public Dataset<Row> reshape(Dataset<?> rows, Reshaping plan) {
    return Reshaper.apply(rows, plan);
  }

  @Override
  public Dataset<Row> edit(Dataset<?> rows, List<Edit> edits) {
    return RowEdits.applyAll(rows, edits);
  }

  @Override
  public void check(Edit edit, StructType schema) {
    ColumnEdits.check(edit, schema, activeNames());
  }

  @Override
  public Column editColumn(StructField column, Edit edit) {
    return ColumnEdits.edit(column, edit, activeNames());
  }

  @Override
  public Column putInColumn(String column, Edit put) {
    return StructCalls.put(column, put);
  }

  @Override
  public Column readColumn(StructField column, FieldPath path, String name) {
    return ColumnEdits.read(column, path, activeNames()).as(name);
  }

  @Override
  public Column editStruct(Column struct, List<Edit> edits) {
    return StructCalls.edit(struct, edits);
  }

  @Override
  public Column item(Column container, Segment position) {
    if (position instanceof Segment.Key key) {
      return container.getItem(
          Objects.requireNonNullElseGet(key.constant(), () -> functions.lit(key.label())));
    }
    return functions.get(container, functions.lit(((Segment.Index) position).index()));
  }
}
