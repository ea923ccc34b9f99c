package dev.structwright.internal.files.infer;

import com.fasterxml.jackson.core.JsonParser;
import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.csv.CsvTexts;
import dev.structwright.internal.files.json.JsonObjects;
import dev.structwright.internal.files.parquet.ParquetSettings;
import dev.structwright.internal.files.parquet.StoredColumns;
import dev.structwright.internal.files.scan.FileJob;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The first job: it tells each file's format, and looks at every value of a text file or at a
 * Parquet file's footer. Bad rows are left for the {@link TrialRead} to report.
 */
record Survey(ReadSettings settings, ParquetSettings parquet) implements FileJob.Work<Findings> {

  @Override
  public Findings read(FileSegment segment) throws IOException {
    String path = segment.path().toString();
    if (StoredColumns.areIn(segment)) {
      return segment.start() > 0
          ? new Findings.Blank()
          : new Findings.Parquet(path, StoredColumns.of(segment, parquet));
    }
    ExactParsers parsers = new ExactParsers(settings);
    FieldsTally columns = new FieldsTally();
    try (TextFile file = new TextFile(segment, settings)) {
      if (JsonObjects.areIn(file, settings)) {
        JsonObjects.visit(file, settings, in -> addObject(in, columns, parsers, segment));
        return new Findings.Text(FileKind.JSON, path, columns);
      }
      CsvTexts rows = CsvTexts.of(file, settings, parsers::isTyped);
      if (rows == null) {
        return new Findings.Blank();
      }
      addRows(rows, columns, parsers, segment);
      return new Findings.Text(FileKind.CSV, path, columns);
    }
  }

  private void addRows(
      CsvTexts rows, FieldsTally columns, ExactParsers parsers, FileSegment segment)
      throws IOException {
    Map<String, String> taken = new HashMap<>();
    List<ValueTally> fields = new ArrayList<>();
    for (String name : rows.names()) {
      fields.add(column(name, columns, taken, segment));
    }
    while (rows.next()) {
      for (int i = 0; i < fields.size(); i++) {
        String text = rows.text(i);
        if (text != null) {
          fields.get(i).add(text, ScalarGuess.ANY, parsers);
        }
      }
    }
  }

  private void addObject(
      JsonParser in, FieldsTally columns, ExactParsers parsers, FileSegment segment)
      throws IOException {
    Map<String, String> taken = new HashMap<>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      in.nextToken();
      column(name, columns, taken, segment).add(in, 1, parsers, settings.names());
    }
  }

  /**
   * Returns a column's values. It refuses a second spelling of a name that is {@code taken} in the
   * same row, because the reader would pass over one of the two without a word.
   */
  private ValueTally column(
      String name, FieldsTally columns, Map<String, String> taken, FileSegment segment) {
    String key = Spelling.folded(name, settings.names());
    String earlier = taken.put(key, name);
    if (earlier != null && !earlier.equals(name)) {
      throw segment.refusal(
          FieldPath.quote(name),
          "has both "
              + BadRow.show(earlier)
              + " and "
              + BadRow.show(name)
              + ", which a record cannot tell apart. Rename one of them.");
    }
    ValueTally values = columns.field(key, name);
    Limits.checkColumns(columns.size(), name);
    return values;
  }

  @Override
  public Findings merge(Findings earlier, Findings later) {
    if (!(earlier instanceof Findings.OfFormat first)
        || !(later instanceof Findings.OfFormat second)) {
      return earlier instanceof Findings.Blank ? later : earlier;
    }
    if (first instanceof Findings.Parquet own && second instanceof Findings.Parquet more) {
      return new Findings.Parquet(
          own.file(),
          new StoredMerge(settings.names()).of(own.columns(), more.columns(), more.file()));
    }
    if (first instanceof Findings.Text own
        && second instanceof Findings.Text more
        && own.kind() == more.kind()) {
      own.columns().merge(more.columns());
      return own;
    }
    throw new SchemaException(
        "",
        first.file()
            + " is "
            + label(first)
            + ", but "
            + second.file()
            + " is "
            + label(second)
            + ". Give a folder or a glob whose files have one format.");
  }

  private static String label(Findings.OfFormat found) {
    return found.kind() == FileKind.PARQUET ? "Parquet" : found.kind().name();
  }
}
