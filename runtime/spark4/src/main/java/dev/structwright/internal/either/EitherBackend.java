package dev.structwright.internal.either;

import dev.structwright.internal.connect.ConnectBackend;
import dev.structwright.internal.connect.column.Constants;
import dev.structwright.internal.connect.column.Sessions;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.plan.Udf;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes what has no session so that it works on both kinds. */
public record EitherBackend(Backend classic, Backend connect) implements Backend {
  /** Returns the back end of the session that {@code rows} belongs to. */
  private Backend of(Dataset<?> rows) {
    return Sessions.isConnect(rows.sparkSession()) ? connect : classic;
  }

  private Backend active() {
    return Sessions.connectIsActive() ? connect : classic;
  }

  private Column column(Function<Backend, Column> make) {
    return Either.column(() -> make.apply(classic), () -> make.apply(connect));
  }

  private Column named(String name, Function<Backend, Column> make) {
    return Either.named(name, () -> make.apply(classic), () -> make.apply(connect));
  }

  @Override
  public Names activeNames() {
    return active().activeNames();
  }

  @Override
  public Column placeholder() {
    return column(Backend::placeholder);
  }

  @Override
  public Column constant(Slot<?> slot, @Nullable Object value, String path) {
    // The value may be a list that changes later, so it is copied now.
    Object held = ConnectBackend.held(slot, value, path);
    DataType type = slot.type().shape().nested();
    return Constants.isPlain(held, type)
        ? functions.lit(held)
        : Either.column(() -> classic.constant(slot, value, path), () -> Constants.of(held, type));
  }

  /** Where there is Catalyst, the encoder for Connect serves classic sessions too. */
  @Override
  public <T> Encoder<T> encoder(SlotHandle value) {
    return connect.encoder(value);
  }

  @Override
  public UserDefinedFunction udf(Udf function) {
    return EitherUdf.of(classic.udf(function), connect.udf(function));
  }

  @Override
  public Column run(Routine routine, List<Column> arguments) {
    return column(backend -> backend.run(routine, arguments));
  }

  @Override
  public Dataset<Row> analyzed(Dataset<Row> rows) {
    return of(rows).analyzed(rows);
  }

  @Override
  public boolean runsInScans() {
    return active().runsInScans();
  }

  @Override
  public Dataset<Row> required(Dataset<Row> values, String path, String problem) {
    return of(values).required(values, path, problem);
  }

  @Override
  public Dataset<Row> reshape(Dataset<?> rows, Reshaping plan) {
    return of(rows).reshape(rows, plan);
  }

  @Override
  public Dataset<Row> edit(Dataset<?> rows, List<Edit> edits) {
    return of(rows).edit(rows, edits);
  }

  @Override
  public void check(Edit edit, StructType schema) {
    active().check(edit, schema);
  }

  @Override
  public Column editColumn(StructField column, Edit edit) {
    String name =
        edit.change() instanceof Edit.Rename rename && edit.path().segments().size() == 1
            ? rename.to()
            : column.name();
    return named(name, backend -> backend.editColumn(column, edit));
  }

  @Override
  public Column putInColumn(String column, Edit put) {
    return named(column, backend -> backend.putInColumn(column, put));
  }

  @Override
  public Column readColumn(StructField column, FieldPath path, String name) {
    return named(name, backend -> backend.readColumn(column, path, name));
  }

  @Override
  public Column editStruct(Column struct, List<Edit> edits) {
    return column(backend -> backend.editStruct(struct, edits));
  }

  @Override
  public Column item(Column container, Segment position) {
    return column(backend -> backend.item(container, position));
  }
}
