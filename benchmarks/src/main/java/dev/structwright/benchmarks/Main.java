package dev.structwright.benchmarks;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of one mode whose names match a pattern, and stores every round's figure. */
public final class Main {
  private final Results results = Results.forThisSpark();
  private final boolean full;

  private Main(boolean full) {
    this.full = full;
  }

  public static void main(String[] args) throws IOException, RunnerException {
    if (args.length != 2 || !Set.of("quick", "full", "growth").contains(args[0])) {
      throw new IllegalArgumentException(
          "Give quick, full or growth, and a pattern for the names to run.");
    }
    Main main = new Main(args[0].equals("full"));
    Predicate<String> wanted = Pattern.compile(args[1], Pattern.CASE_INSENSITIVE).asPredicate();
    boolean growth = args[0].equals("growth");
    for (String work :
        growth
            ? List.<String>of()
            : List.of("encodeOrder", "decodeOrder", "encodeFlat", "decodeFlat")) {
      if (wanted.test(work)) {
        main.encoders(work);
      }
    }
    for (Enum<?> work : growth ? Growth.values() : Race.values()) {
      if (wanted.test(work.name())) {
        main.race(work);
      }
    }
  }

  private void encoders(String work) throws IOException, RunnerException {
    ChainedOptionsBuilder options =
        options("-Xmx1g", "EncoderBenchmark." + work, 5, 5)
            .warmupTime(TimeValue.milliseconds(full ? 1_000 : 400))
            .measurementTime(TimeValue.milliseconds(full ? 1_000 : 400))
            .addProfiler(GCProfiler.class);
    Map<String, List<Double>> rounds = new TreeMap<>();
    for (RunResult run : new org.openjdk.jmh.runner.Runner(options.build()).run()) {
      String runner = run.getParams().getBenchmark().replaceAll(".*_", "");
      rounds.put(
          runner, iterations(run).map(round -> round.getPrimaryResult().getScore()).toList());
      rounds.put(runner + " bytes", scores(run, "gc.alloc.rate.norm"));
    }
    results.store(work, rounds);
  }

  private void race(Enum<?> work) throws IOException, RunnerException {
    // Checking the results has run each runner once already.
    int warmups =
        work == Growth.CSV_BYTES ? 0 : work == Race.PLAN_EDITS || work instanceof Growth ? 4 : 1;
    int measured = work == Growth.CSV_BYTES ? 3 : 4;
    ChainedOptionsBuilder options =
        options(work == Growth.CSV_BYTES ? "-Xmx1g" : "-Xmx6g", "RaceBenchmark", warmups, measured)
            .param("work", work.name())
            .addProfiler(Laps.class);
    RunResult run = new org.openjdk.jmh.runner.Runner(options.build()).runSingle();
    Map<String, List<Double>> rounds = new TreeMap<>();
    run.getSecondaryResults().keySet().forEach(runner -> rounds.put(runner, scores(run, runner)));
    results.store(work.name(), rounds);
  }

  private ChainedOptionsBuilder options(String heap, String include, int warmups, int measured) {
    return new OptionsBuilder()
        .include(include)
        .forks(full ? 3 : 1)
        .warmupIterations(full ? 2 * warmups + 1 : warmups)
        .measurementIterations(measured)
        .jvmArgsAppend(heap, heap.replace("-Xmx", "-Xms"))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static List<Double> scores(RunResult run, String name) {
    return iterations(run)
        .map(round -> Objects.requireNonNull(round.getSecondaryResults().get(name)).getScore())
        .toList();
  }

  private static Stream<IterationResult> iterations(RunResult run) {
    return run.getBenchmarkResults().stream()
        .map(BenchmarkResult::getIterationResults)
        .flatMap(Collection::stream);
  }
}
