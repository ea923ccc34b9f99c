package dev.structwright.internal.files.scan;

import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.classic.shim.ReadOnlyFormat;
import dev.structwright.internal.files.BatchSource;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.FlatColumn;
import dev.structwright.internal.files.SingleBatch;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.parquet.ParquetFormat;
import dev.structwright.internal.files.parquet.ParquetSettings;
import dev.structwright.internal.files.text.TextFormat;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.runtime.AbstractFunction1;

/** The function that Spark sends to executors. Each task calls its own copy for each segment. */
final class SegmentReader
    extends AbstractFunction1<PartitionedFile, scala.collection.Iterator<InternalRow>>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ScanPlan plan;
  private final ScanRequest request;
  private final ArrayList<Filter> filters;
  private final Broadcast<SerializableConfiguration> hadoop;
  private transient @Nullable Opener opener;

  SegmentReader(
      ScanPlan plan,
      ScanRequest request,
      List<Filter> filters,
      Broadcast<SerializableConfiguration> hadoop) {
    this.plan = plan;
    this.request = request;
    this.filters = new ArrayList<>(plan.kind() == FileKind.PARQUET ? filters : List.of());
    this.hadoop = hadoop;
  }

  @Override
  @SuppressWarnings("unchecked") // Spark passes batches through an iterator of rows.
  public scala.collection.Iterator<InternalRow> apply(PartitionedFile file) {
    if (opener == null) {
      opener = new Opener();
      TaskContext.get().addTaskCompletionListener(opener);
    }
    return ReadOnlyFormat.asScala((Iterator<InternalRow>) opener.open(file));
  }

  /** Holds what the segments of one task share, and closes any that is open when the task ends. */
  private final class Opener implements TaskCompletionListener {
    private final Target target = plan.target();
    private final Configuration conf = hadoop.value().value();
    private final RowDecoder decoder = new RowDecoder(target.record());
    private final CellIndex cells = new CellIndex(target);
    private final List<CheckedSegment> open = new ArrayList<>();
    private @Nullable CompressionCodecFactory codecs;
    private @Nullable TextFormat text;
    private @Nullable ParquetFormat parquet;
    private @Nullable UnsafeProjection select;

    Iterator<?> open(PartitionedFile file) {
      String name = file.toPath().toString();
      try {
        open.removeIf(CheckedSegment::isClosed);
        List<RowCheck.FolderValue> folders = folderValues(file.toPath());
        BatchSource batches = batches(file, folders);
        if (batches == null) {
          return Collections.emptyIterator();
        }
        RowCheck check = new RowCheck(name, target.schema(), decoder, request.wanted(), folders);
        CheckedSegment segment =
            request.batches()
                ? new CheckedBatches(batches, check, request, this::select)
                : new CheckedRows(batches, check, request, select());
        open.add(segment);
        return segment;
      } catch (IOException e) {
        throw CheckedSegment.unreadable(name, e);
      }
    }

    private UnsafeProjection select() {
      if (select == null) {
        select = request.projection();
      }
      return select;
    }

    private List<RowCheck.FolderValue> folderValues(Path file) {
      Map<Cell, @Nullable Object> given = cells.fromFolders(file, target.folderColumns());
      List<RowCheck.FolderValue> values = new ArrayList<>();
      for (FlatColumn key : plan.keys()) {
        Cell cell = cells.column(key.name());
        if (given.containsKey(cell)) {
          values.add(new RowCheck.FolderValue(key, given.get(cell)));
        }
      }
      return values;
    }

    private @Nullable BatchSource batches(PartitionedFile file, List<RowCheck.FolderValue> folders)
        throws IOException {
      ParquetSettings settings = plan.parquet();
      if (settings != null) {
        parquet = parquet == null ? new ParquetFormat(target, settings, conf) : parquet;
        Set<String> keys =
            folders.stream().map(folder -> folder.column().name()).collect(Collectors.toSet());
        return parquet.open(segment(file, false), filters, request.hasRowIndex(), keys);
      }
      text = text == null ? plan.kind().text(target) : text;
      codecs = codecs == null ? new CompressionCodecFactory(conf) : codecs;
      boolean compressed = codecs.getCodec(file.toPath()) != null;
      return new SingleBatch(text.open(segment(file, compressed), target.settings()));
    }

    private FileSegment segment(PartitionedFile file, boolean compressed) {
      return new FileSegment(
          file.toPath(),
          file.start(),
          file.start() + file.length(),
          file.fileSize(),
          compressed,
          conf);
    }

    @Override
    public void onTaskCompletion(TaskContext context) {
      open.forEach(CheckedSegment::close);
    }
  }
}
