package dev.structwright.internal.files.scan;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import scala.Option;

/** Makes Datasets over one listing of files, so that good rows and rejects see the same files. */
public record Scan<T>(SparkSession spark, Encoder<T> encoder, FileListing listing, ScanPlan plan) {
  /** Returns every row, and fails on a bad one. */
  public Dataset<T> all() {
    return rows(RowsWanted.ALL).as(encoder);
  }

  public Dataset<T> good() {
    return rows(RowsWanted.GOOD).as(encoder);
  }

  public Dataset<Row> rejects() {
    return rows(RowsWanted.REJECTS);
  }

  /** The relation is built here because {@code DataFrameReader} would make every field nullable. */
  private Dataset<Row> rows(RowsWanted wanted) {
    ScannedFiles files =
        new ScannedFiles(
            listing, plan.target(), wanted == RowsWanted.REJECTS ? List.of() : plan.keys());
    return spark.baseRelationToDataFrame(
        new HadoopFsRelation(
            files,
            files.partitionSchema(),
            wanted.schema(plan.target()),
            Option.empty(),
            new CheckedFormat(plan, wanted, listing.hadoop()),
            listing.relation().options(),
            spark));
  }
}
