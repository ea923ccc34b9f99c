package dev.structwright.internal.files.scan;

import dev.structwright.internal.classic.shim.FileFormatShim;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.files.parquet.ParquetSettings;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapreduce.Job;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFileFormat;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Map;

/** The format that Spark scans. It checks all the record's columns, whichever a query selects. */
final class CheckedFormat extends FileFormatShim implements DataSourceRegister {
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
  public boolean isSplitable(SparkSession spark, Map<String, String> options, Path file) {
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
  public scala.collection.immutable.List<StructField> metadataSchemaFields() {
    List<StructField> fields = Seqs.list(super.metadataSchemaFields());
    if (plan.kind() == FileKind.PARQUET) {
      fields.add(ParquetFileFormat.ROW_INDEX_FIELD());
    }
    return Seqs.of(fields);
  }

  @Override
  public OutputWriterFactory prepareWrite(
      SparkSession spark, Job job, Map<String, String> options, StructType schema) {
    throw new UnsupportedOperationException(this + " only reads");
  }

  @Override
  protected SegmentReader reader(
      SparkSession spark,
      StructType partitions,
      StructType required,
      List<Filter> filters,
      Map<String, String> options,
      Configuration conf) {
    StructType columns = new StructType(ArrayUtils.addAll(required.fields(), partitions.fields()));
    boolean batches = options.get(FileFormat.OPTION_RETURNING_BATCH()).contains("true");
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
