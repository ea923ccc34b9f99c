package dev.structwright.internal.files.scan;

import dev.structwright.PathException;
import dev.structwright.internal.files.Globs;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;

/**
 * Reads the files that arrive in folders. Spark's file source keeps track of them, and {@link
 * StreamFormat} reads them.
 */
public final class FileStream {
  private final SparkSession spark;
  private final FileKind kind;
  private final Map<String, Target> targets = new LinkedHashMap<>();

  public FileStream(SparkSession spark, FileKind kind, Target target, String... paths)
      throws IOException {
    this.spark = spark;
    this.kind = kind;
    Configuration hadoop = FileListing.hadoop(spark, target.settings());
    for (String glob : FileListing.globs(paths, hadoop)) {
      Path root = Globs.fixedStart(glob);
      if (!root.getFileSystem(hadoop).exists(root)) {
        throw new PathException(
            "",
            "The path "
                + root
                + " does not exist. Check its spelling, or create the folder first.");
      }
      Path base = new Path(target.settings().options().getOrDefault("basePath", root.toString()));
      targets.put(
          glob,
          target.withFolderColumns(folderColumns(target, FileSelector.qualified(base, hadoop))));
    }
  }

  /** No file need exist yet, so any column may come from a folder below {@code base}. */
  private static List<String> folderColumns(Target target, Path base) {
    List<String> names = new ArrayList<>(new CellIndex(target).columnNames());
    for (Path folder : FileSelector.lineage(base)) {
      String above = ExternalCatalogUtils.unescapePathName(folder.getName());
      names.removeIf(name -> above.regionMatches(true, 0, name + "=", 0, name.length() + 1));
    }
    return names;
  }

  /** Returns the stream. Spark makes all of its fields nullable. */
  public Dataset<Row> rows(RowsWanted wanted) {
    return targets.entrySet().stream()
        .map(path -> rows(path.getKey(), path.getValue(), wanted))
        .reduce(Dataset::union)
        .orElseThrow();
  }

  private Dataset<Row> rows(String glob, Target target, RowsWanted wanted) {
    return spark
        .readStream()
        .format(StreamFormat.class.getName())
        .schema(wanted.schema(target))
        .options(FileListing.options(target.settings()))
        .option(StreamFormat.OPTION, StreamFormat.describe(kind, target, wanted))
        .load(glob);
  }
}
