package dev.structwright.record;

import dev.structwright.SchemaException;
import dev.structwright.ValueException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Leniency;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.rows.RowReader;
import dev.structwright.internal.core.rows.RowWriter;
import dev.structwright.internal.core.rows.TimeClasses;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SlotHandle;
import dev.structwright.internal.files.source.Messages;
import dev.structwright.internal.lens.LensEdits;
import dev.structwright.internal.version.Compatibility;
import dev.structwright.lens.RecordEdits;
import dev.structwright.read.RecordReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A record's schemas, encoder and selectors as one value, for code that works with any record. Get
 * it from the generated {@code FooSchema.schema()}. It is immutable, and threads can share it. No
 * method touches a file or starts a job.
 *
 * @param <T> the record
 */
public final class RecordSchema<T> {
  static {
    Compatibility.check();
  }

  /** The history package reads this field by its name, so that no public method has to give it. */
  private final RecordType<T> type;

  private final Map<Backend, Encoder<T>> encoders = new ConcurrentHashMap<>();

  private final Map<TimeClasses, RowWriter<T>> writers = new ConcurrentHashMap<>();
  private final Map<Names, RowReader<T>> readers = new ConcurrentHashMap<>();

  private RecordSchema(RecordType<T> type) {
    this.type = type;
  }

  /**
   * {@return the schema of a generated type} Only generated code calls this.
   *
   * @param type what the processor wrote for the record
   * @param <T> the record
   */
  public static <T> RecordSchema<T> of(RecordType<T> type) {
    return new RecordSchema<>(type);
  }

  /** {@return the layout in files, which is the schema with every {@code @Flatten} applied} */
  public StructType encode() {
    return type.shape().flat();
  }

  /** {@return the record's own shape, which is also the encoder's schema} */
  public StructType nested() {
    return type.shape().nested();
  }

  /**
   * {@return the encoder} It binds columns by name, and Spark sees every field as a column. Columns
   * that do not fit are a {@link SchemaException} when Spark binds it. A null in a non-null field,
   * or a value that would change, is a {@link ValueException} when the row is converted.
   */
  public Encoder<T> encoder() {
    return encoder(Backends.active());
  }

  /** Where the session is known, its own back end's encoder is the faster one to plan with. */
  private Encoder<T> encoder(Backend backend) {
    return encoders.computeIfAbsent(backend, each -> each.encoder(type));
  }

  /**
   * {@return the encoder of a list of these records, which is stored as one array column} It binds
   * and refuses as {@link #encoder} does. The list and its elements may be null.
   */
  public Encoder<List<T>> listEncoder() {
    return Backends.active()
        .encoder(new SlotHandle.OfList(new SlotHandle.OfRecord(new RecordHandle(type))));
  }

  /**
   * {@return the rows as records, with the schema {@link #nested}} Columns bind by name and widen
   * safely, and extra ones are left out. A nullable flattened record is null where all its columns
   * are.
   *
   * @param flat rows in the {@link #encode} layout; a component that is already nested is taken as
   *     it is
   * @throws SchemaException at the call, listing every missing column and lossy type
   * @throws ValueException in a task, if a value that the query uses is null in a non-null field
   */
  public Dataset<T> asNested(Dataset<Row> flat) {
    return selectNested(flat).as(encoder(Backends.of(flat)));
  }

  /**
   * {@return the same as {@link #asNested}, as untyped rows}
   *
   * @param flat rows in the {@link #encode} layout
   * @throws SchemaException at the call, listing every missing column and lossy type
   * @throws ValueException in a task, if a value that the query uses is null in a non-null field
   */
  public Dataset<Row> selectNested(Dataset<Row> flat) {
    return Backends.of(flat)
        .reshape(
            flat,
            Reshaping.Bind.of(
                flat.schema(),
                type.shape(),
                type.recordClass().getSimpleName(),
                Names.of(flat),
                Leniency.NONE));
  }

  /**
   * {@return the records as rows with the schema {@link #encode}} A null flattened value gives null
   * in all its columns.
   *
   * @param nested the records
   * @throws SchemaException at the call, listing every missing column and lossy type
   * @throws ValueException in a task, if a flattened list or map does not fit its columns
   */
  public Dataset<Row> asFlat(Dataset<T> nested) {
    // A Dataset keeps the columns it was made from, in whatever order and width they had.
    Dataset<?> exact = nested.schema().equals(nested()) ? nested : selectNested(nested.toDF());
    return Backends.of(exact).reshape(exact, new Reshaping.AsFlat(type.shape()));
  }

  /**
   * {@return the record in each JSON message, as a struct of the type {@link #nested}} The text is
   * read as the JSON file reader reads it. A null message gives null.
   *
   * @param messages a string or binary column
   * @throws SchemaException when Spark resolves the column, if it has another type
   * @throws ValueException in a task, if a message is not a JSON object that makes a record
   */
  public Column fromJson(Column messages) {
    return Messages.fromJson(type, messages);
  }

  /**
   * {@return the record as a row with the schema {@link #nested}} It holds what a row that Spark
   * collects would hold, so {@code createDataFrame} takes it. It needs no session.
   *
   * @param record the record
   * @throws ValueException if a non-null field is null, or a value would change in being stored
   */
  public Row toRow(T record) {
    Objects.requireNonNull(record, "record");
    RowWriter<T> writer =
        writers.computeIfAbsent(
            TimeClasses.ofSpark(), times -> RowWriter.of(type.required(), "", times));
    return (Row) Objects.requireNonNull(writer.write(record));
  }

  /**
   * {@return the record that a row holds} A row with a schema binds by name at every depth, as the
   * encoder's input does, and one without binds by position. It needs no session.
   *
   * @param row a row in the {@link #nested} layout
   * @throws SchemaException listing every missing column and lossy type
   * @throws ValueException if a non-null field is null, or a value is not one of its type
   */
  public T fromRow(Row row) {
    Objects.requireNonNull(row, "row");
    RowReader<T> reader =
        readers.computeIfAbsent(
            RowReader.namesOfSpark(), names -> RowReader.of(type.required(), "", names));
    return Objects.requireNonNull(reader.read(row));
  }

  /**
   * {@return the record as a constant struct of the type {@link #nested}}
   *
   * @param record the record, or null for a null struct
   * @throws ValueException if a non-null field is null, or a value would change in being stored
   */
  public Column lit(@Nullable T record) {
    return Backends.active().constant(type.nullable(), record, "");
  }

  /**
   * {@return a start for any number of lens writes, which become one projection}
   *
   * @param rows the records to write to
   */
  public RecordEdits<T> edit(Dataset<T> rows) {
    return LensEdits.of(rows);
  }

  /**
   * {@return a checked reader of files, tables, DataFrames and messages, in batches or streams}
   *
   * @param spark the session to read in
   */
  public RecordReader<T> read(SparkSession spark) {
    return RecordReader.of(spark, type, encoder(Backends.of(spark)));
  }

  @Override
  public String toString() {
    return "RecordSchema[" + type.recordClass().getName() + "]";
  }
}
