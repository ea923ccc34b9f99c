package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.Target;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import scala.Option;

/** Makes DataFrames over one listing of files, so that good rows and rejects see the same files. */
public final class FileScan {
  private final SparkSession spark;
  private final FileListing listing;
  private final ScanPlan plan;

  /** Lists the files and checks a sample of them, without reading their rows in a job. */
  public FileScan(SparkSession spark, FileKind kind, Target target, String... paths)
      throws IOException {
    this.spark = spark;
    this.listing = new FileListing(spark, target.settings(), paths);
    this.plan = new ScanPlanner(kind, listing, target, kind.parquet(spark, target)).plan();
  }

  /** The relation is built here because {@code DataFrameReader} would make every field nullable. */
  public Dataset<Row> rows(RowsWanted wanted) {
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
