package dev.structwright.internal.files.scan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.shim.ReadOnlyFormat;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Target;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/**
 * The {@link CheckedFormat} of a stream. Spark makes a new one from the class's name for each
 * micro-batch, so all that it needs to know comes in one option.
 */
public final class StreamFormat extends ReadOnlyFormat {
  static final String OPTION = "structwright.read";

  private static final ObjectMapper JSON = new ObjectMapper();

  private @Nullable CompressionCodecFactory codecs;

  /** What the option holds. */
  private record Described(
      FileKind kind,
      RowsWanted wanted,
      String record,
      Map<String, String> options,
      List<String> nullValues,
      Set<ReadFlag> flags,
      List<String> folderColumns) {}

  static String describe(FileKind kind, Target target, RowsWanted wanted) {
    ReadSettings settings = target.settings();
    // Hadoop's settings reach the tasks as options of their own, where Spark can hide the secret
    // ones.
    Map<String, String> own = new TreeMap<>(settings.options());
    own.keySet().removeIf(name -> name.contains("."));
    return JSON.valueToTree(
            new Described(
                kind,
                wanted,
                target.record().type().getClass().getName(),
                own,
                settings.nullValues(),
                settings.flags(),
                target.folderColumns()))
        .toString();
  }

  @Override
  public boolean isSplitable(
      SparkSession spark, scala.collection.immutable.Map<String, String> options, Path file) {
    if (codecs == null) {
      codecs = new CompressionCodecFactory(spark.sessionState().newHadoopConfWithOptions(options));
    }
    return codecs.getCodec(file) == null;
  }

  @Override
  protected List<StructField> moreMetadata() {
    return List.of();
  }

  @Override
  protected Function1<PartitionedFile, scala.collection.Iterator<InternalRow>> reader(
      SparkSession spark,
      StructType columns,
      List<Filter> filters,
      boolean batches,
      Configuration hadoop) {
    try {
      Described read = JSON.readValue(hadoop.getRaw(OPTION), Described.class);
      Class<?> generated =
          Class.forName(read.record(), false, Utils.getContextOrSparkClassLoader());
      Target target =
          new Target(
              new RecordHandle(generated.asSubclass(RecordType.class)),
              new ReadSettings(read.options(), read.nullValues(), read.flags()),
              read.folderColumns());
      ScanPlan plan =
          new ScanPlan(read.kind(), target, read.kind().parquet(spark, target), List.of());
      return new CheckedFormat(plan, read.wanted(), hadoop)
          .reader(spark, columns, filters, batches, hadoop);
    } catch (JsonProcessingException | ClassNotFoundException e) {
      throw new StructwrightException(
          "",
          "The stream cannot find its record. Start it on a thread whose class loader has the record.",
          e);
    }
  }

  @Override
  public String toString() {
    return "CheckedStream";
  }
}
