package dev.structwright.read;

import dev.structwright.internal.files.source.Source;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The rows of one input, each in exactly one of {@link #rows} and {@link #rejects}. Each reads the
 * input when an action runs, and for files both come from one listing. On a stream each needs a
 * query and a checkpoint of its own.
 *
 * @param <T> the record
 */
public final class Checked<T> {
  private final Dataset<T> rows;
  private final Dataset<Row> rejects;

  Checked(Source<T> source) {
    this.rows = source.good();
    this.rejects = source.rejects();
  }

  /** {@return the rows that make a record, with the record's nested schema} */
  public Dataset<T> rows() {
    return rows;
  }

  /**
   * {@return the other rows, each with its first fault} The columns are {@code file}, {@code
   * column}, {@code value}, {@code reason}, {@code line} and {@code text}. The column and the value
   * are null where the fault is not that of one value, and the line where it is not known. For a
   * table, the file is its name and the text is the row as JSON. For Kafka, the file is the topic
   * and the partition, and the line is the offset.
   */
  public Dataset<Row> rejects() {
    return rejects;
  }
}
