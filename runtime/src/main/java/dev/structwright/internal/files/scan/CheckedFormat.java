package dev.structwright.internal.files.scan;

import dev.structwright.internal.classic.shim.ReadOnlyFormat;
import dev.structwright.internal.files.parquet.ParquetSettings;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFileFormat;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/** The format that Spark scans. It checks all the record's columns, whichever a query selects. */
final class CheckedFormat extends ReadOnlyFormat implements DataSourceRegister {
  private final ScanPlan plan;
  private final RowsWanted wanted;
  private final Configuration hadoop;

  private @Nullable CompressionCodecFactory codecs;

  CheckedFormat(ScanPlan plan, RowsWanted wanted, Configuration hadoop) {
    this.plan = plan;
    this.wanted = wanted;
    this.hadoop = hadoop;
  }

  /** Returns the name of Spark's own format, as Spark pushes nested filters only to those. */
  @Override
  public String shortName() {
    return plan.kind().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean isSplitable(
      SparkSession spark, scala.collection.immutable.Map<String, String> options, Path file) {
    if (plan.kind() == FileKind.PARQUET) {
      return true;
    }
    if (codecs == null) {
      codecs = new CompressionCodecFactory(hadoop);
    }
    return codecs.getCodec(file) == null;
  }

  @Override
  public boolean supportBatch(SparkSession spark, StructType columns) {
    ParquetSettings parquet = plan.parquet();
    return parquet != null
        && wanted != RowsWanted.REJECTS
        && parquet.vectorizes(plan.target().schema());
  }

  @Override
  protected List<StructField> moreMetadata() {
    return plan.kind() == FileKind.PARQUET
        ? List.of(ParquetFileFormat.ROW_INDEX_FIELD())
        : List.of();
  }

  @Override
  protected Function1<PartitionedFile, scala.collection.Iterator<InternalRow>> reader(
      SparkSession spark,
      StructType columns,
      List<Filter> filters,
      boolean batches,
      Configuration conf) {
    return new SegmentReader(
        plan,
        wanted,
        new ScanRequest(wanted.schema(plan.target()), columns, batches),
        filters,
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(conf)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CheckedFormat format
        && plan.equals(format.plan)
        && wanted == format.wanted;
  }

  @Override
  public int hashCode() {
    return Objects.hash(plan, wanted);
  }

  @Override
  public String toString() {
    return "Checked" + plan.kind();
  }
}
