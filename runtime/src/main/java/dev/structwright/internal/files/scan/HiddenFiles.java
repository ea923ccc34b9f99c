package dev.structwright.internal.files.scan;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Knows which names Spark's listing hides, and warns if they may hide data. */
final class HiddenFiles {
  private static final Logger LOG = LoggerFactory.getLogger(HiddenFiles.class);

  /** The search is limited because each folder costs a second listing on the driver. */
  private static final int MOST_FOLDERS = 100;

  private static final int MOST_NAMED = 5;

  /** Hadoop, Spark, Parquet and macOS leave these beside data, so they need no warning. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "_SUCCESS|_(started|committed)_.*|_(common_|spark_)?metadata|\\..*\\.crc|\\.DS_Store|\\._.*");

  private HiddenFiles() {}

  static boolean isHidden(String name) {
    return (name.startsWith("_") && !name.contains("="))
        || name.startsWith(".")
        || name.endsWith("._COPYING_");
  }

  static void warn(Set<Path> folders, Configuration hadoop) throws IOException {
    List<Path> skipped = new ArrayList<>();
    for (Path folder : folders.stream().limit(MOST_FOLDERS).toList()) {
      try {
        Arrays.stream(folder.getFileSystem(hadoop).listStatus(folder))
            .filter(entry -> entry.isDirectory() || entry.getLen() > 0)
            .map(FileStatus::getPath)
            .filter(
                path -> isHidden(path.getName()) && !BOOKKEEPING.matcher(path.getName()).matches())
            .forEach(skipped::add);
      } catch (FileNotFoundException e) {
        LOG.debug("{} has gone since it was listed", folder, e);
      }
    }
    if (!skipped.isEmpty()) {
      LOG.warn(
          "Skipping {}{}. Names that start with _ or . are hidden, as in Spark. Rename any that hold data.",
          skipped.stream().limit(MOST_NAMED).map(Path::toString).collect(Collectors.joining(", ")),
          skipped.size() > MOST_NAMED ? " and " + (skipped.size() - MOST_NAMED) + " more" : "");
    }
  }
}
