package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import scala.Function1;
import scala.Option;
import scala.collection.Iterator;
import scala.collection.Seq;
import scala.collection.immutable.Map;

/** A file format that infers no schema, without the types that differ between Scala versions. */
public abstract class FileFormatShim implements FileFormat {
  /** Returns the function that tasks call for each split of a file. */
  protected abstract Function1<PartitionedFile, Iterator<InternalRow>> reader(
      SparkSession spark,
      StructType partitions,
      StructType required,
      List<Filter> filters,
      Map<String, String> options,
      Configuration hadoop);

  @Override
  public final Function1<PartitionedFile, Iterator<InternalRow>> buildReaderWithPartitionValues(
      SparkSession spark,
      StructType data,
      StructType partitions,
      StructType required,
      Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    return reader(spark, partitions, required, Seqs.list(filters), options, hadoop);
  }

  @Override
  public final Option<StructType> inferSchema(
      SparkSession spark, Map<String, String> options, Seq<FileStatus> files) {
    return Option.empty();
  }
}
