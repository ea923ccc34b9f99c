package dev.structwright.internal.files.parquet;

import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import java.io.IOException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.apache.parquet.filter2.predicate.FilterPredicate;
import org.apache.parquet.hadoop.ParquetInputFormat;
import org.apache.parquet.hadoop.ParquetRecordReader;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.catalyst.util.RebaseDateTime.RebaseSpec;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFileFormat;
import org.apache.spark.sql.execution.datasources.parquet.ParquetReadSupport;
import org.apache.spark.sql.execution.datasources.parquet.ParquetRowIndexUtil;
import org.apache.spark.sql.execution.datasources.parquet.ParquetUtils;
import org.apache.spark.sql.execution.datasources.parquet.VectorizedParquetRecordReader;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * Opens segments of Parquet files. Each file is matched to the record by its own footer, so files
 * may differ in schema. It is not thread-safe.
 */
public final class ParquetFormat {
  private static final String FILTER = ParquetInputFormat.FILTER_PREDICATE;

  private final Target target;
  private final ParquetSettings settings;
  private final SQLConf sql;
  private final JobConf conf;
  private final Map<List<Object>, BoundLayout> layouts = new HashMap<>();
  private @Nullable BatchScreen screen;

  public ParquetFormat(Target target, ParquetSettings settings, Configuration hadoop) {
    this.target = target;
    this.settings = settings;
    this.sql = settings.sql();
    this.conf = settings.configure(hadoop);
  }

  /**
   * Refuses a file whose columns do not fit, and returns the record's flat columns that it holds.
   *
   * @param given the columns for which the file's folders have a value
   */
  public Set<String> check(Path file, long size, Set<String> given) throws IOException {
    return layout(Footer.of(file, 0, size, conf), given).layout.ownColumns();
  }

  private BoundLayout layout(Footer footer, Set<String> given) {
    List<Object> key = List.of(footer.schema().toString(), footer.sparkSchema(), given);
    BoundLayout known = layouts.get(key);
    if (known == null) {
      known =
          new BoundLayout(
              new LayoutPlanner(target, footer, given, sql.parquetFieldIdReadEnabled()).plan(),
              target.record().type().shape());
      if (known.layout.reusable()) {
        layouts.put(key, known);
      }
    }
    return known;
  }

  /**
   * Returns the rows of {@code segment}, without the row groups and pages that {@code filters} rule
   * out, or null if they rule out all.
   *
   * @param given the values of the file's folders, by column
   * @param keys the partition columns. If the file holds one too, its batches are never cleared, so
   *     that each row is compared with its folder.
   */
  public @Nullable RowSource open(
      FileSegment segment,
      List<Filter> filters,
      boolean rowIndexes,
      Map<String, @Nullable Object> given,
      List<String> keys)
      throws IOException {
    Footer footer = Footer.of(segment.path(), segment.start(), segment.end(), conf);
    BoundLayout bound = layout(footer, given.keySet());
    Layout layout = bound.layout;
    FilterPredicate filter =
        new Pushdown(layout.leaves())
            .predicate(filters, footer.schema(), sql, settings.dates(footer.metadata()));
    if (footer.content().getBlocks().isEmpty() || (filter != null && footer.rulesOut(filter))) {
      return null;
    }
    InternalRow folders =
        new GenericInternalRow(
            layout.folders().stream().map(StructField::name).map(given::get).toArray());
    StructType request = layout.request();
    if (rowIndexes) {
      request =
          request.add(ParquetFileFormat.ROW_INDEX_TEMPORARY_COLUMN_NAME(), DataTypes.LongType);
    }
    conf.set(ParquetReadSupport.SPARK_ROW_REQUESTED_SCHEMA(), request.json());
    conf.unset(FILTER);
    if (filter != null) {
      ParquetInputFormat.setFilterPredicate(conf, filter);
    }
    if (!ParquetUtils.isBatchReadSupportedForSchema(sql, target.schema())) {
      return new ParquetSource<>(start(rowReader(footer, request), segment), bound, folders);
    }
    if (screen == null) {
      screen = new BatchScreen(target.record().type());
    }
    boolean screened =
        keys.stream().filter(given::containsKey).noneMatch(layout.ownColumns()::contains);
    return new ParquetBatches(
        start(batchReader(footer), segment), bound, folders, screened ? screen : null);
  }

  private VectorizedParquetRecordReader batchReader(Footer footer) {
    RebaseSpec dates = settings.dates(footer.metadata());
    RebaseSpec int96 = settings.int96(footer.metadata());
    return new VectorizedParquetRecordReader(
        int96Zone(footer),
        dates.mode().toString(),
        dates.timeZone(),
        int96.mode().toString(),
        int96.timeZone(),
        false,
        sql.parquetVectorizedReaderBatchSize());
  }

  private RecordReader<Void, InternalRow> rowReader(Footer footer, StructType request) {
    ParquetReadSupport support =
        new ParquetReadSupport(
            Option.apply(int96Zone(footer)),
            false,
            settings.dates(footer.metadata()),
            settings.int96(footer.metadata()));
    return ParquetRowIndexUtil.addRowIndexToRecordReaderIfNeeded(
        new ParquetRecordReader<>(support), request);
  }

  /** Impala stores local times, which the session can ask to have converted. */
  private @Nullable ZoneId int96Zone(Footer footer) {
    return sql.isParquetINT96TimestampConversion() && !footer.writer().startsWith("parquet-mr")
        ? DateTimeUtils.getZoneId(sql.sessionLocalTimeZone())
        : null;
  }

  private <R extends RecordReader<Void, ?>> R start(R reader, FileSegment segment)
      throws IOException {
    try {
      reader.initialize(
          new FileSplit(
              segment.path(), segment.start(), segment.end() - segment.start(), new String[0]),
          new TaskAttemptContextImpl(conf, new TaskAttemptID()));
      return reader;
    } catch (InterruptedException e) {
      reader.close();
      throw ParquetSource.interrupted(e);
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }
}
