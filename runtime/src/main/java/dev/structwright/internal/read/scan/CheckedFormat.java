package dev.structwright.internal.read.scan;

import dev.structwright.internal.catalyst.LineFileFormat;
import dev.structwright.internal.catalyst.Seqs;
import dev.structwright.internal.read.parquet.Layouts;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFileFormat;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import scala.Function1;
import scala.collection.Iterator;
import scala.collection.immutable.Map;

/**
 * The format that Spark scans. It takes no filters and reads every column, so no query can hide a
 * bad row.
 */
final class CheckedFormat extends LineFileFormat {
  private final Plan plan;
  private final Output output;
  private final CompressionCodecFactory codecs;

  CheckedFormat(Plan plan, Output output, Configuration hadoop) {
    this.plan = plan;
    this.output = output;
    this.codecs = new CompressionCodecFactory(hadoop);
  }

  @Override
  public boolean isSplitable(SparkSession spark, Map<String, String> options, Path file) {
    return plan.kind() == Kind.PARQUET || codecs.getCodec(file) == null;
  }

  @Override
  protected Function1<PartitionedFile, Iterator<InternalRow>> reader(
      SparkSession spark, StructType required, Map<String, String> options, Configuration hadoop) {
    List<Function1<PartitionedFile, Iterator<InternalRow>>> parquet = new ArrayList<>();
    Layouts layouts = plan.layouts();
    for (StructType schema : layouts == null ? List.<StructType>of() : layouts.schemas()) {
      parquet.add(
          new ParquetFileFormat()
              .buildReaderWithPartitionValues(
                  spark,
                  schema,
                  new StructType(),
                  schema,
                  Seqs.<Filter>of(List.of()),
                  options,
                  new Configuration(hadoop)));
    }
    return new PieceReader(
        plan,
        output,
        required,
        parquet,
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(hadoop)));
  }

  @Override
  public String toString() {
    return "Checked" + plan.kind();
  }
}
