package dev.structwright.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Hands each runner's figure in a round to JMH, as a secondary result under its name. */
public final class Laps implements InternalProfiler {
  private static final Map<String, Double> ROUND = new ConcurrentHashMap<>();

  static void record(String runner, double nanos) {
    ROUND.put(runner, nanos);
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    ROUND.clear();
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return ROUND.entrySet().stream()
        .map(lap -> new ScalarResult(lap.getKey(), lap.getValue(), "ns", AggregationPolicy.AVG))
        .toList();
  }

  @Override
  public String getDescription() {
    return "The time of each runner";
  }
}
