package dev.structwright.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of one mode whose names match a pattern, and stores every round's figure. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, RunnerException {
    if (args.length != 2 || !Set.of("quick", "slow", "full").contains(args[0])) {
      throw new IllegalArgumentException(
          "Give quick, slow or full, and a pattern for the names to run.");
    }
    boolean full = args[0].equals("full");
    Predicate<String> wanted = Pattern.compile(args[1], Pattern.CASE_INSENSITIVE).asPredicate();
    for (Enum<?> work :
        Stream.<Enum<?>>concat(Arrays.stream(Race.values()), Arrays.stream(Growth.values()))
            .toList()) {
      boolean slow = work instanceof Growth || work.name().matches("(RUN|SMALL|LARGE)_.*");
      boolean possible = work.name().startsWith("CONNECT_") == ConnectRaces.available();
      if (possible && wanted.test(work.name()) && (full || slow == args[0].equals("slow"))) {
        Results.forThisSpark().store(work.name(), measure(work, full));
      }
    }
  }

  private static Map<String, List<Double>> measure(Enum<?> work, boolean full)
      throws RunnerException {

    Schedule schedule = Schedule.of(work);
    Options options =
        new OptionsBuilder()
            .include(RaceBenchmark.class.getSimpleName())
            .param("work", work.name())
            .forks(full ? 5 : 1)
            .warmupIterations(schedule.warmups())
            .measurementIterations(full ? 3 : schedule.rounds())
            // Memory that is touched for the first time is slow, which would fall on whoever
            // allocates.
            .jvmArgsAppend(
                "-Xms" + schedule.heap(), "-Xmx" + schedule.heap(), "-XX:+AlwaysPreTouch")
            .addProfiler(Laps.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    RunResult run = new org.openjdk.jmh.runner.Runner(options).runSingle();
    Map<String, List<Double>> rounds = new TreeMap<>();
    for (BenchmarkResult fork : run.getBenchmarkResults()) {
      Map<String, List<Double>> own = new TreeMap<>();
      fork.getIterationResults()
          .forEach(
              round ->
                  round
                      .getSecondaryResults()
                      .forEach(
                          (runner, lap) ->
                              own.computeIfAbsent(runner, key -> new ArrayList<>())
                                  .add(lap.getScore())));
      // The rounds of one JVM share its compiled code, so of several JVMs each gives one figure.
      own.forEach(
          (runner, figures) ->
              rounds
                  .computeIfAbsent(runner, key -> new ArrayList<>())
                  .addAll(full ? List.of(Results.mean(figures)) : figures));
    }
    return rounds;
  }
}
