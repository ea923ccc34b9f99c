package dev.structwright.internal.read.scan;

import dev.structwright.internal.catalyst.LineFileFormat;
import dev.structwright.internal.encode.RowDecoder;
import dev.structwright.internal.read.Piece;
import dev.structwright.internal.read.RowSource;
import dev.structwright.internal.read.Target;
import dev.structwright.internal.read.csv.CsvFormat;
import dev.structwright.internal.read.json.JsonFormat;
import dev.structwright.internal.read.parquet.Layouts;
import dev.structwright.internal.read.parquet.ParquetRows;
import dev.structwright.internal.read.text.TextFormat;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * What is sent to executors. Each task has a copy of its own, and calls it for one piece after
 * another.
 */
final class PieceReader extends AbstractFunction1<PartitionedFile, Iterator<InternalRow>>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Plan plan;
  private final Output output;
  private final StructType required;
  private final List<Function1<PartitionedFile, Iterator<InternalRow>>> parquetReaders;
  private final Broadcast<SerializableConfiguration> hadoop;
  private transient @Nullable Opener opener;

  PieceReader(
      Plan plan,
      Output output,
      StructType required,
      List<Function1<PartitionedFile, Iterator<InternalRow>>> parquetReaders,
      Broadcast<SerializableConfiguration> hadoop) {
    this.plan = plan;
    this.output = output;
    this.required = required;
    this.parquetReaders = parquetReaders;
    this.hadoop = hadoop;
  }

  @Override
  public Iterator<InternalRow> apply(PartitionedFile file) {
    if (opener == null) {
      opener = new Opener();
      TaskContext.get().addTaskCompletionListener(opener);
    }
    return LineFileFormat.asScala(opener.open(file));
  }

  /**
   * Folders' values are read from their names by the record's types, not by those Spark guessed.
   */
  private static PartitionedFile withoutPartitionValues(PartitionedFile file) {
    return new PartitionedFile(
        InternalRow.empty(),
        file.filePath(),
        file.start(),
        file.length(),
        file.locations(),
        file.modificationTime(),
        file.fileSize(),
        file.otherConstantMetadataColumnValues());
  }

  /** Holds what the pieces of one task share, and closes any that is open when the task ends. */
  private final class Opener implements TaskCompletionListener {
    private final Target target = plan.target();
    private final Configuration conf = hadoop.value().value();
    private final CompressionCodecFactory codecs = new CompressionCodecFactory(conf);
    private final RowDecoder decoder = target.record().decoder();
    private final List<CheckedRows> open = new ArrayList<>();
    private @Nullable TextFormat text;
    private @Nullable ParquetRows parquet;

    CheckedRows open(PartitionedFile file) {
      try {
        open.removeIf(CheckedRows::isClosed);
        CheckedRows rows =
            new CheckedRows(
                source(file), file.toPath().toString(), target, decoder, output, required);
        open.add(rows);
        return rows;
      } catch (IOException e) {
        throw CheckedRows.unreadable(file.toPath().toString(), e);
      }
    }

    private RowSource source(PartitionedFile file) throws IOException {
      Layouts layouts = plan.layouts();
      if (layouts != null) {
        parquet = parquet == null ? new ParquetRows(target) : parquet;
        int index = layouts.indexOf(file.toPath());
        return parquet.of(
            file.toPath(),
            layouts.schemas().get(index),
            parquetReaders.get(index).apply(withoutPartitionValues(file)));
      }
      if (text == null) {
        text = plan.kind() == Kind.CSV ? new CsvFormat(target) : new JsonFormat(target);
      }
      boolean compressed = codecs.getCodec(file.toPath()) != null;
      return text.open(
          new Piece(
              file.toPath(),
              file.start(),
              file.start() + file.length(),
              file.fileSize(),
              compressed,
              conf),
          target.settings());
    }

    @Override
    public void onTaskCompletion(TaskContext context) {
      open.forEach(CheckedRows::close);
    }
  }
}
