package dev.structwright.internal.files.scan;

import dev.structwright.StructwrightException;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Runs jobs over the files that the reader would read, for work that gives one result and no rows.
 */
public final class FileJob {

  /** What a job does. It is sent to the executors. */
  public interface Work<R extends Serializable> extends Serializable {
    R read(FileSegment segment) throws IOException;

    /**
     * Joins two results, which are in the order of their files. It may change and return either.
     */
    R merge(R earlier, R later);
  }

  /** A {@link FileSegment} that can travel. */
  private record Range(URI file, long start, long end, long size, boolean compressed)
      implements Serializable {}

  private final SparkSession spark;
  private final FileListing listing;

  /** Lists the files, once for all jobs. */
  public FileJob(SparkSession spark, ReadSettings settings, String path) throws IOException {
    this.spark = spark;
    this.listing = new FileListing(spark, settings, path);
  }

  /** Returns each set of partition folders, by name and from the innermost, with escaped values. */
  public List<Map<String, String>> folders() {
    return files().map(ListedFile::folders).distinct().toList();
  }

  private Stream<ListedFile> files() {
    return listing.files().stream().sorted(Comparator.comparing(ListedFile::path));
  }

  /**
   * Returns the merged results, or nothing if every file is empty. A task's refusal is thrown as it
   * is, and not inside Spark's exception.
   */
  public <R extends Serializable> Optional<R> run(Work<R> work) {
    List<List<Range>> tasks = tasks();
    if (tasks.isEmpty()) {
      return Optional.empty();
    }
    SerializableConfiguration hadoop = new SerializableConfiguration(listing.hadoop());
    List<byte[]> results;
    try {
      // Only numbers and bytes pass through the session's serializer, as Kryo may not know records.
      results =
          JavaSparkContext.fromSparkContext(spark.sparkContext())
              .parallelize(IntStream.range(0, tasks.size()).boxed().toList(), tasks.size())
              .map(new Task<>(tasks, work, hadoop))
              .collect();
    } catch (Exception e) {
      if (e.getCause() instanceof StructwrightException refusal) {
        throw refusal;
      }
      throw e;
    }
    return results.stream().map(FileJob::<R>result).reduce(work::merge);
  }

  /** Cuts large files and joins small ones, by the settings that Spark's own scan follows. */
  private List<List<Range>> tasks() {
    SQLConf conf = spark.sessionState().conf();
    long opening = conf.filesOpenCostInBytes();
    long total = files().mapToLong(file -> file.status().getLen() + opening).sum();
    long share = Math.max(opening, total / spark.sparkContext().defaultParallelism());
    long most = Math.max(1, Math.min(conf.filesMaxPartitionBytes(), share));
    CompressionCodecFactory codecs = new CompressionCodecFactory(listing.hadoop());
    List<List<Range>> tasks = new ArrayList<>();
    long filled = most;
    for (ListedFile file : files().toList()) {
      long size = file.status().getLen();
      boolean compressed = codecs.getCodec(file.path()) != null;
      long step = compressed ? size : most;
      for (long start = 0; start < size; start += step) {
        if (filled >= most) {
          tasks.add(new ArrayList<>());
          filled = 0;
        }
        long end = Math.min(size, start + step);
        tasks
            .get(tasks.size() - 1)
            .add(new Range(file.path().toUri(), start, end, size, compressed));
        filled += end - start + opening;
      }
    }
    return tasks;
  }

  /** Does the work on the ranges of the task with the given number. */
  private record Task<R extends Serializable>(
      List<List<Range>> tasks, Work<R> work, SerializableConfiguration hadoop)
      implements Function<Integer, byte[]> {
    @Override
    public byte[] call(Integer task) {
      return SerializationUtils.serialize(
          tasks.get(task).stream().map(this::read).reduce(work::merge).orElseThrow());
    }

    private R read(Range range) {
      Path path = new Path(range.file());
      try {
        return work.read(
            new FileSegment(
                path,
                range.start(),
                range.end(),
                range.size(),
                range.compressed(),
                hadoop.value()));
      } catch (IOException e) {
        throw CheckedSegment.unreadable(path.toString(), e);
      }
    }
  }

  /** The stream is opened here, because it looks for classes with the loader of its caller. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A task wrote an R.
  private static <R> R result(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (R) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("A task's result cannot be read", e);
    }
  }
}
