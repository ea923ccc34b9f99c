package dev.structwright.internal.read.scan;

import dev.structwright.PathException;
import dev.structwright.internal.catalyst.Seqs;
import dev.structwright.internal.read.Globs;
import dev.structwright.internal.read.Piece;
import dev.structwright.internal.read.ReadSettings;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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

/**
 * The files that some paths name, as Spark lists them.
 *
 * @param files those that are not empty
 */
record Listing(HadoopFsRelation relation, List<FileStatus> files, Configuration hadoop) {
  static Listing of(SparkSession spark, ReadSettings settings, String... paths) throws IOException {
    if (paths.length == 0
        || Arrays.stream(paths).anyMatch(path -> path == null || path.isBlank())) {
      throw new PathException("", "A path is missing. Give a file, a folder or a glob.");
    }
    Configuration hadoop = spark.sessionState().newHadoopConf();
    settings.options().forEach(hadoop::set);
    String[] globs = new String[paths.length];
    for (int i = 0; i < paths.length; i++) {
      globs[i] = Globs.resolve(paths[i], hadoop);
    }
    HadoopFsRelation relation = list(spark, settings, globs, paths);
    List<FileStatus> all = Seqs.list(((PartitioningAwareFileIndex) relation.location()).allFiles());
    all.removeIf(file -> file.getPath().getName().startsWith("_"));
    if (all.isEmpty()) {
      throw nothingAt(String.join(", ", paths));
    }
    all.stream()
        .filter(file -> file.getLen() == 0)
        .forEach(file -> Piece.checkEmptyAllowed(file.getPath(), settings));
    return new Listing(relation, all.stream().filter(file -> file.getLen() > 0).toList(), hadoop);
  }

  private static HadoopFsRelation list(
      SparkSession spark, ReadSettings settings, String[] globs, String[] paths) {
    try {
      Dataset<Row> files =
          spark
              .read()
              .format("binaryFile")
              .options(settings.options())
              // With this on in the session, Spark would swallow a refusal and the rest of its
              // file.
              .option("ignoreCorruptFiles", false)
              .load(globs);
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

  List<String> folderColumns() {
    return List.of(relation.partitionSchema().fieldNames());
  }
}
