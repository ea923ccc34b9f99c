package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.mapreduce.Job;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Function1;
import scala.Option;
import scala.collection.Iterator;
import scala.collection.Seq;
import scala.collection.immutable.Map;

/** A file format that only reads, without the types that differ between Scala versions. */
@SuppressWarnings("MissingOverride") // See Seqs.
public abstract class ReadOnlyFormat implements FileFormat {
  /**
   * Returns the function that tasks call for each split of a file.
   *
   * @param columns the columns to return, with the partition columns last
   * @param batches whether to return {@code ColumnarBatch}es instead of rows
   */
  protected abstract Function1<PartitionedFile, Iterator<InternalRow>> reader(
      SparkSession spark,
      StructType columns,
      List<Filter> filters,
      boolean batches,
      Configuration hadoop);

  /** Returns the fields of {@code _metadata} beyond those that every file has. */
  protected abstract List<StructField> moreMetadata();

  public final Function1<PartitionedFile, Iterator<InternalRow>> buildReaderWithPartitionValues(
      SparkSession spark,
      StructType data,
      StructType partitions,
      StructType required,
      scala.collection.immutable.Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    return buildReaderWithPartitionValues(
        spark, data, partitions, required, (Seq<Filter>) filters, options, hadoop);
  }

  public final Function1<PartitionedFile, Iterator<InternalRow>> buildReaderWithPartitionValues(
      SparkSession spark,
      StructType data,
      StructType partitions,
      StructType required,
      Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    StructType columns = required;
    for (StructField partition : partitions.fields()) {
      columns = columns.add(partition);
    }
    boolean batches = options.get(FileFormat.OPTION_RETURNING_BATCH()).contains("true");
    return reader(spark, columns, Seqs.list(filters), batches, hadoop);
  }

  @Override
  public final scala.collection.immutable.List<StructField> metadataSchemaFields() {
    List<StructField> fields = Seqs.list(FileFormat.super.metadataSchemaFields());
    fields.addAll(moreMetadata());
    return Seqs.of(fields);
  }

  public final Option<StructType> inferSchema(
      SparkSession spark,
      Map<String, String> options,
      scala.collection.immutable.Seq<FileStatus> files) {
    return Option.empty();
  }

  public final Option<StructType> inferSchema(
      SparkSession spark, Map<String, String> options, Seq<FileStatus> files) {
    return Option.empty();
  }

  @Override
  public final OutputWriterFactory prepareWrite(
      SparkSession spark, Job job, Map<String, String> options, StructType schema) {
    throw new UnsupportedOperationException(this + " only reads");
  }
}
