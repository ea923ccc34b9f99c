package dev.structwright.internal.files.scan;

import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.parquet.ParquetFormat;
import dev.structwright.internal.files.parquet.ParquetSettings;
import dev.structwright.internal.files.text.TextFormat;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.Iterator$;
import scala.runtime.AbstractFunction1;

/** The function that Spark sends to executors. Each task calls its own copy for each segment. */
final class SegmentReader extends AbstractFunction1<PartitionedFile, Iterator<InternalRow>>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ScanPlan plan;
  private final RowsWanted wanted;
  private final ScanRequest request;
  private final ArrayList<Filter> filters;
  private final Broadcast<SerializableConfiguration> hadoop;
  private transient @Nullable Opener opener;

  SegmentReader(
      ScanPlan plan,
      RowsWanted wanted,
      ScanRequest request,
      List<Filter> filters,
      Broadcast<SerializableConfiguration> hadoop) {
    this.plan = plan;
    this.wanted = wanted;
    this.request = request;
    // Filters on the rejects name their columns, such as "value", and not the record's.
    boolean pushes = plan.kind() == FileKind.PARQUET && wanted != RowsWanted.REJECTS;
    this.filters = new ArrayList<>(pushes ? filters : List.of());
    this.hadoop = hadoop;
  }

  @Override
  @SuppressWarnings("unchecked") // Spark passes batches through an iterator of rows.
  public Iterator<InternalRow> apply(PartitionedFile file) {
    opener = opener == null ? new Opener() : opener;
    try {
      return (Iterator<InternalRow>) opener.open(file);
    } catch (IOException e) {
      throw CheckedSegment.unreadable(file.toPath().toString(), e);
    }
  }

  /** Holds what the segments of one task share. */
  private final class Opener {
    private final Target target = plan.target();
    private final Configuration conf = hadoop.value().value();
    private final RowDecoder decoder = new RowDecoder(target.record());
    private final CellIndex cells = new CellIndex(target);
    private @Nullable CompressionCodecFactory codecs;
    private @Nullable TextFormat text;
    private @Nullable ParquetFormat parquet;

    Iterator<?> open(PartitionedFile file) throws IOException {
      Map<Cell, @Nullable Object> given = cells.fromFolders(file.toPath(), target.folderColumns());
      List<RowCheck.FolderValue> keys =
          plan.keys().stream()
              .map(cells::column)
              .filter(given::containsKey)
              .map(key -> new RowCheck.FolderValue(key, given.get(key)))
              .toList();
      RowCheck check =
          new RowCheck(file.toPath().toString(), target.schema(), decoder, wanted, keys);
      RowSource source = source(file, given);
      return source == null
          ? Iterator$.MODULE$.empty()
          : new CheckedSegment(source, check, request);
    }

    private @Nullable RowSource source(PartitionedFile file, Map<Cell, @Nullable Object> given)
        throws IOException {
      ParquetSettings settings = plan.parquet();
      if (settings != null) {
        parquet = parquet == null ? new ParquetFormat(target, settings, conf) : parquet;
        Map<String, @Nullable Object> folders = new HashMap<>();
        given.forEach((cell, value) -> folders.put(cell.name(), value));
        return parquet.open(
            segment(file, false), filters, request.hasRowIndex(), folders, plan.keys());
      }
      text = text == null ? plan.kind().text(target) : text;
      codecs = codecs == null ? new CompressionCodecFactory(conf) : codecs;
      return text.open(segment(file, codecs.getCodec(file.toPath()) != null), target.settings());
    }

    private FileSegment segment(PartitionedFile file, boolean compressed) {
      long end = file.start() + file.length();
      return new FileSegment(file.toPath(), file.start(), end, file.fileSize(), compressed, conf);
    }
  }
}
