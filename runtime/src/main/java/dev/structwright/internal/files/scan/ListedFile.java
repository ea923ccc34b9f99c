package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.FileSegment;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;

/**
 * A file that is not empty.
 *
 * @param folders the names and the values of the partition folders above it, still escaped
 */
record ListedFile(FileStatus status, Map<String, String> folders) {
  Path path() {
    return status.getPath();
  }

  FileSegment whole(Configuration hadoop) {
    boolean compressed = new CompressionCodecFactory(hadoop).getCodec(path()) != null;
    return new FileSegment(path(), 0, status.getLen(), status.getLen(), compressed, hadoop);
  }

  static Collection<List<ListedFile>> byFolders(List<ListedFile> files) {
    return files.stream()
        .collect(
            Collectors.groupingBy(ListedFile::folders, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Returns at most {@code count} of {@code files}, evenly spread, from the first to the last. */
  static List<ListedFile> sample(List<ListedFile> files, int count) {
    return files.size() <= count
        ? files
        : IntStream.range(0, count)
            .mapToObj(i -> files.get((int) (i * (files.size() - 1L) / (count - 1))))
            .toList();
  }
}
