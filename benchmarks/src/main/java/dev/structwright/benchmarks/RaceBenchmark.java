package dev.structwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
  /** A runner that is quicker is repeated for this long in each round. */
  private static final long LEAST_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  /** A constant of {@link Race} or of {@link Growth}. */
  @Param("MAP_ORDERS")
  public String work = "";

  private List<Runner> runners = List.of();
  private Runnable close = () -> {};

  @Setup
  public void prepare() throws IOException {
    Lab lab = Lab.open(Files.createTempDirectory("structwright-benchmark"), 1);
    close =
        () -> {
          lab.spark().stop();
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
    for (Runner runner : runners) {
      // So that no runner pays for the garbage of the one before.
      System.gc();
      long start = System.nanoTime();
      int times = 0;
      do {
        runner.work().run();
        times++;
      } while (System.nanoTime() - start < LEAST_NANOS);
      Laps.record(runner.name(), (System.nanoTime() - start) / (double) times);
      runner
          .more()
          .get()
          .forEach((name, figure) -> Laps.record(runner.name() + " " + name, (double) figure));
    }
  }
}
