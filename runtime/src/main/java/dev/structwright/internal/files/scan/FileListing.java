package dev.structwright.internal.files.scan;

import dev.structwright.PathException;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.files.Globs;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.jspecify.annotations.Nullable;

/** The files under the user's paths. Spark lists them all, and {@link FileSelector} chooses. */
final class FileListing {
  private final HadoopFsRelation relation;
  private final FileSelector selector;
  private final Configuration hadoop;
  private @Nullable List<ListedFile> files;

  FileListing(SparkSession spark, ReadSettings settings, String... paths) throws IOException {
    this.hadoop = hadoop(spark, settings);
    String[] globs = globs(paths, hadoop);
    this.relation = list(spark, settings, globs, paths);
    this.selector =
        new FileSelector(
            List.of(globs), Seqs.list(relation.location().rootPaths()), settings, hadoop);
    if (files().isEmpty() && selector.among(all()).isEmpty()) {
      throw nothingAt(String.join(", ", paths));
    }
    HiddenFiles.warn(selector.folders(all()), hadoop);
  }

  static Configuration hadoop(SparkSession spark, ReadSettings settings) {
    Configuration hadoop = spark.sessionState().newHadoopConf();
    settings.options().forEach(hadoop::set);
    return hadoop;
  }

  static String[] globs(String[] paths, Configuration hadoop) throws IOException {
    Arguments.requirePaths(paths);
    String[] globs = new String[paths.length];
    for (int i = 0; i < paths.length; i++) {
      globs[i] = Globs.resolve(paths[i], hadoop);
    }
    return globs;
  }

  /** Returns the options for Spark's listing. */
  static Map<String, String> options(ReadSettings settings) {
    Map<String, String> options = new HashMap<>(settings.options());
    // Spark's own search for partitions drops the files that do not fit its pattern.
    options.put("recursiveFileLookup", "true");
    // Otherwise Spark could swallow a refusal and skip the rest of that file.
    options.put("ignoreCorruptFiles", "false");
    return options;
  }

  private static HadoopFsRelation list(
      SparkSession spark, ReadSettings settings, String[] globs, String[] paths) {
    try {
      Dataset<Row> files = spark.read().format("binaryFile").options(options(settings)).load(globs);
      return (HadoopFsRelation) ((LogicalRelation) files.queryExecution().analyzed()).relation();
    } catch (Exception e) {
      String message = String.valueOf(e.getMessage());
      if (e instanceof AnalysisException && message.contains("PATH_NOT_FOUND")) {
        throw nothingAt(
            IntStream.range(0, paths.length)
                .filter(i -> message.contains(new Path(globs[i]).toString() + "."))
                .mapToObj(i -> paths[i])
                .findFirst()
                .orElse(String.join(", ", paths)));
      }
      throw e;
    }
  }

  private static PathException nothingAt(String path) {
    return new PathException(
        "",
        "The path "
            + path
            + " matches no file. Check its spelling. Names that start with _ or . are skipped, and subfolders need option(\"recursiveFileLookup\", true).");
  }

  HadoopFsRelation relation() {
    return relation;
  }

  Configuration hadoop() {
    return hadoop;
  }

  /** Returns every file that Spark found, chosen or not. */
  List<FileStatus> all() {
    return Seqs.list(((PartitioningAwareFileIndex) relation.location()).allFiles());
  }

  synchronized List<ListedFile> files() {
    if (files == null) {
      files = selector.of(all());
    }
    return files;
  }

  /** Defers choosing the files, because Spark calls this in other writes, which must not fail. */
  synchronized void refresh() {
    relation.location().refresh();
    files = null;
  }
}
