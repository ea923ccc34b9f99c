package dev.structwright.record;

import dev.structwright.internal.classic.reshape.Nesting;
import dev.structwright.internal.classic.reshape.Spreading;
import dev.structwright.internal.encode.RecordMapping;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.lens.LensEdits;
import dev.structwright.internal.version.Compatibility;
import dev.structwright.lens.RecordEdits;
import dev.structwright.read.RecordReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A record's schemas, encoder and selectors as one value, for code that works with any record. Get
 * it from the generated {@code FooSchema.schema()}. It is immutable, and threads can share it.
 *
 * @param <T> the record
 */
public final class RecordSchema<T> {
  static {
    Compatibility.check();
  }

  private final RecordType<T> type;
  private volatile @Nullable Encoder<T> encoder;

  private RecordSchema(RecordType<T> type) {
    this.type = type;
  }

  /** For generated code only. */
  public static <T> RecordSchema<T> of(RecordType<T> type) {
    return new RecordSchema<>(type);
  }

  /** Returns the layout in files: the schema with every {@code @Flatten} applied. */
  public StructType encode() {
    return type.shape().flat();
  }

  /** Returns the record's own shape, which is also the encoder's schema. */
  public StructType nested() {
    return type.shape().nested();
  }

  /** Returns the encoder. It binds columns by name, and Spark sees every field as a column. */
  public Encoder<T> encoder() {
    Encoder<T> known = encoder;
    if (known == null) {
      known = RecordMapping.encoder(type);
      encoder = known;
    }
    return known;
  }

  /**
   * Returns rows in the {@link #encode} layout as records. A flattened component that is already
   * nested is taken as it is.
   *
   * @throws dev.structwright.SchemaException listing every missing column and lossy type
   */
  public Dataset<T> asNested(Dataset<Row> flat) {
    return selectNested(flat).as(encoder());
  }

  /** Like {@link #asNested}, but returns rows with the schema {@link #nested}. */
  public Dataset<Row> selectNested(Dataset<Row> flat) {
    return Nesting.select(flat, type.shape(), type.recordClass().getSimpleName());
  }

  /** Returns records as rows with the schema {@link #encode}. */
  public Dataset<Row> asFlat(Dataset<T> nested) {
    // A Dataset keeps the columns it was made from, in whatever order and width they had.
    Dataset<?> exact = nested.schema().equals(nested()) ? nested : selectNested(nested.toDF());
    return Spreading.select(exact, type.shape());
  }

  /** Starts any number of lens writes to {@code rows}, which become one projection. */
  public RecordEdits<T> edit(Dataset<T> rows) {
    return LensEdits.of(rows);
  }

  /** Returns a reader of CSV, JSON and Parquet files that checks every value. */
  public RecordReader<T> read(SparkSession spark) {
    return RecordReader.of(spark, type, encoder());
  }

  @Override
  public String toString() {
    return "RecordSchema[" + type.recordClass().getName() + "]";
  }
}
