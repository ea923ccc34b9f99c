package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Turns plans into Columns and Datasets, for one kind of session. No method starts a job. */
public interface Backend {
  /** Returns how names match for a call that has no Dataset to ask. */
  Names activeNames();

  /** Returns a new column that stands for the input of an edit's function. */
  Column placeholder();

  /** Returns a Java value as the constant that is stored for it. */
  Column constant(Slot<?> slot, @Nullable Object value, String path);

  default <T> Encoder<T> encoder(RecordType<T> type) {
    return encoder(new SlotHandle.OfRecord(new RecordHandle(type)));
  }

  /**
   * Returns the encoder of a value that is no record. Unless it is stored as one, it has one
   * column.
   */
  <T> Encoder<T> encoder(SlotHandle value);

  /** Returns a function whose arguments are bound when Spark resolves a call of it. */
  UserDefinedFunction udf(Udf function);

  /** Returns what {@code routine} computes from {@code arguments}. */
  Column run(Routine routine, List<Column> arguments);

  /** Returns {@code rows} once Spark has accepted their plan, so that a fault shows at the call. */
  Dataset<Row> analyzed(Dataset<Row> rows);

  /** Whether our code can run inside Spark's scan of files. */
  boolean runsInScans();

  /** Returns rows of one column, in which a null is refused with that problem. */
  Dataset<Row> required(Dataset<Row> values, String path, String problem);

  Dataset<Row> reshape(Dataset<?> rows, Reshaping plan);

  /** Returns {@code rows} with the edits made in order, each as {@link Edit#plain} gives it. */
  Dataset<Row> edit(Dataset<?> rows, List<Edit> edits);

  /** Throws what {@code edit} would throw on rows of {@code schema}. */
  void check(Edit edit, StructType schema);

  /** Returns a top-level column with the edit made, for any Dataset that has it. */
  Column editColumn(StructField column, Edit edit);

  /** Works like {@link #editColumn}, for a put into a column of which only the name is known. */
  Column putInColumn(String column, Edit put);

  /** Returns the value at {@code path}, which starts at a top-level column, under that name. */
  Column readColumn(StructField column, FieldPath path, String name);

  /** Returns {@code struct} with edits of its own fields. An absent field is no error. */
  Column editStruct(Column struct, List<Edit> edits);

  /** Returns the item at an index or a key, or null where there is none, whatever the ANSI mode. */
  Column item(Column container, Segment position);
}
