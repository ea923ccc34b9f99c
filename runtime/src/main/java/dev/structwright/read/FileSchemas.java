package dev.structwright.read;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.files.source.Sources;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Finds the schema of files for which there is no record yet. */
public final class FileSchemas {
  private FileSchemas() {}

  /**
   * {@return the schema of CSV, JSON or Parquet files} The record that {@code Schemas.toJava}
   * writes for it reads the same files with no bad row, and loses no value.
   *
   * <p>Files are listed and opened as {@link RecordReader} does it without options, and their
   * content tells their format. One Spark job looks at every row of the text files, and a second
   * reads them with the result. Of Parquet files the footers are read. Columns are merged by name,
   * those of partition folders come last, and every field is nullable.
   *
   * <p>In CSV and JSON, a column gets the first of these types that keeps all of its values
   * exactly: {@code boolean}, {@code bigint}, {@code decimal(38,0)}, {@code double}, a decimal with
   * a fraction, {@code date}, {@code timestamp_ntz}, and {@code timestamp} if each value has a
   * zone. Any other column is a string, such as one with {@code 007}, {@code 1,234}, {@code 1e400},
   * values of mixed kinds or only nulls. A JSON string is never taken for a number or a boolean. A
   * nested JSON object is a struct, or a map if it has more than 254 keys or two that differ only
   * in letter case. Parquet columns keep their types, widened where files differ.
   *
   * <p>A CSV file must have a header, which is taken to be the first row under which the others
   * line up. In a file without one, the first row of data gives the names.
   *
   * <p>The record needs an option in two cases:
   *
   * <ul>
   *   <li>{@code allowMissingColumns()}, if a CSV file or its partition folders lack a column that
   *       another has, or if Parquet files spell a column in two ways, such as {@code order_id} and
   *       {@code orderId};
   *   <li>{@code option("emptyRows", ...)}, if a CSV file that neither Spark nor a spreadsheet
   *       wrote has a row of only separators, which could be a record of nulls.
   * </ul>
   *
   * <p>{@code toJava} refuses a schema that Java cannot express, such as one of more than 254
   * columns. The values in Parquet files are not checked, so one that no record can hold, such as
   * text that is not UTF-8, is still a bad row.
   *
   * @param spark the session to run the jobs in
   * @param path a file, a folder or a glob, on any Hadoop file system
   * @throws PathException if the path is absent or matches nothing, or a subfolder is no partition
   * @throws SchemaException if the reader refuses a whole file, the files have several formats or
   *     no column, two columns of a text file have one name, or a Parquet column has a type that
   *     Spark cannot read or two types that no third holds exactly
   * @throws ValueException if a row is bad whatever its types are, as one with too few fields is
   * @throws StructwrightException if the files cannot be listed, or one is damaged
   */
  public static StructType infer(SparkSession spark, String path) {
    return Sources.schemaOf(spark, path);
  }
}
