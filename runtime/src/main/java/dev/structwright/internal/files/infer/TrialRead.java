package dev.structwright.internal.files.infer;

import dev.structwright.ValueException;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.SparkOptions;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.scan.FileJob;
import dev.structwright.internal.files.scan.FileKind;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/**
 * The second job: the reader itself reads the text files with the schema that the {@link Survey}
 * gave. So a schema is returned only if it reads them, and a bad file gets the reader's own
 * message.
 */
record TrialRead(
    FileKind kind, StructType schema, ReadSettings settings, List<String> folderColumns)
    implements FileJob.Work<Long> {

  /** Returns the number of rows. */
  @Override
  public Long read(FileSegment segment) throws IOException {
    // These two options make up for a record that is merged from all files, and wholly nullable.
    ReadSettings lenient =
        SparkOptions.set(settings.with(ReadFlag.MISSING_COLUMNS), "emptyRows", "skip");
    Target target = new Target(RecordHandle.local(new DraftRecord(schema)), lenient, folderColumns);
    long count = 0;
    try (RowSource rows = kind.text(target).open(segment, lenient)) {
      for (; rows.advance(); count++) {
        check(rows, segment);
      }
    }
    return count;
  }

  private static void check(RowSource rows, FileSegment segment) throws IOException {
    try {
      rows.row();
    } catch (BadRow e) {
      BadRow fault = rows.locate(e);

      throw new ValueException(
          fault.column(),
          fault.reasonIn(segment.path().toString(), rows.line())
              + ", the row "
              + BadRow.show(rows.text())
              + ". A schema is inferred only from files that read without options.");
    }
  }

  @Override
  public Long merge(Long earlier, Long later) {
    return earlier + later;
  }
}
