package dev.structwright.internal.files.infer;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.parquet.ParquetSettings;
import dev.structwright.internal.files.parquet.StoredColumns;
import dev.structwright.internal.files.scan.FileJob;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Finds the schema of the files at a path, with the columns of their partition folders. */
public final class Inference {
  private final ReadSettings settings;
  private final FileJob job;

  private Inference(ReadSettings settings, FileJob job) {
    this.settings = settings;
    this.job = job;
  }

  public static StructType of(SparkSession spark, String path) {
    ReadSettings settings = ReadSettings.DEFAULTS.in(spark);
    FileJob job;
    try {
      job = new FileJob(spark, settings, path);
    } catch (IOException e) {
      throw new StructwrightException("", "Cannot read " + path + ": " + e, e);
    }
    StructType schema = new Inference(settings, job).schema(ParquetSettings.of(spark, settings));
    if (schema.fields().length == 0) {
      throw new SchemaException(
          "", "The files at " + path + " name no column. Give files that have a header or a row.");
    }
    return schema;
  }

  private StructType schema(ParquetSettings parquet) {
    Findings found = job.run(new Survey(settings, parquet)).orElseGet(Findings.Blank::new);
    if (found instanceof Findings.Text text) {
      return ofText(text.kind(), text.columns());
    }
    return found instanceof Findings.Parquet stored
        ? ofParquet(stored.columns())
        : new StructType();
  }

  private StructType ofText(FileKind kind, FieldsTally columns) {
    if (kind == FileKind.CSV) {
      // Spreadsheets have columns with neither a name nor a value, which only keep others apart.
      columns.dropIfUnused("");
    }
    FieldsTally folders = folders();
    List<String> folderColumns = List.of(folders.type().fieldNames());
    columns.merge(folders);
    StructType schema = columns.type();
    job.run(new TrialRead(kind, schema, settings, folderColumns));
    return schema;
  }

  private StructType ofParquet(StoredColumns columns) {
    StructType schema = new StoredMerge(settings.names()).schema(columns);
    NameIndex held = TypeNode.of(schema).names(settings.names());
    for (StructField folder : folders().type().fields()) {
      schema = held.matches(folder.name()).isEmpty() ? schema.add(folder) : schema;
    }
    return schema;
  }

  /** Returns the columns that partition folders give, the outermost first. */
  private FieldsTally folders() {
    ExactParsers parsers = new ExactParsers(settings);
    FieldsTally columns = new FieldsTally();
    for (Map<String, String> folders : job.folders()) {
      List<Map.Entry<String, String>> inward = new ArrayList<>(folders.entrySet());
      Collections.reverse(inward);
      for (Map.Entry<String, String> folder : inward) {
        ValueTally values =
            columns.field(Spelling.folded(folder.getKey(), settings.names()), folder.getKey());
        String text = CellIndex.folderText(folder.getValue());
        if (text != null) {
          values.add(text, ScalarGuess.ANY, parsers);
        }
      }
    }
    return columns;
  }
}
