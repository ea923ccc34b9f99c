package dev.structwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Runs one piece of work by all its runners in turn. A JVM that runs Spark takes minutes to settle,
 * and taking turns makes that, and any other drift, fall on all of them alike.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
public class RaceBenchmark {
  /** Whoever has had the least time goes next, until each has had this much. */
  private static final long LEAST_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  /** A constant of {@link Race} or of {@link Growth}. */
  @Param("MAP_ORDERS")
  public String work = "";

  private List<Runner> runners = List.of();
  private Runnable close = () -> {};

  @Setup
  public void prepare() throws IOException {
    Lab lab = new Lab(Files.createTempDirectory("structwright-benchmark"), 1);
    close =
        () -> {
          SparkSession.getDefaultSession()
              .foreach(
                  spark -> {
                    spark.stop();
                    return spark;
                  });
          org.apache.commons.io.FileUtils.deleteQuietly(lab.folder().toFile());
        };
    runners =
        Arrays.stream(Growth.values()).anyMatch(each -> each.name().equals(work))
            ? Growth.valueOf(work).prepare(lab)
            : Race.valueOf(work).prepare(lab);
    List<String> wrong = Race.mismatches(runners);
    if (!wrong.isEmpty()) {
      throw new IllegalStateException("Results differ: " + wrong);
    }
  }

  @TearDown
  public void close() {
    close.run();
  }

  @Benchmark
  public void round() {
    System.gc();
    long[] nanos = new long[runners.size()];
    long[] operations = new long[runners.size()];
    while (Arrays.stream(nanos).anyMatch(spent -> spent < LEAST_NANOS)) {
      int next =
          IntStream.range(0, nanos.length)
              .boxed()
              .min(Comparator.comparing(i -> nanos[i]))
              .orElseThrow();
      long start = System.nanoTime();
      runners.get(next).work().run();
      nanos[next] += System.nanoTime() - start;
      operations[next] += runners.get(next).operations();
    }
    for (int i = 0; i < nanos.length; i++) {
      Runner runner = runners.get(i);
      Laps.record(runner.name(), nanos[i] / (double) operations[i]);
      runner
          .more()
          .get()
          .forEach((name, figure) -> Laps.record(runner.name() + " " + name, (double) figure));
    }
  }
}
