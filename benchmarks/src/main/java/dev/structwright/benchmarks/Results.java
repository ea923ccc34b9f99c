package dev.structwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The latest figures for one Spark line: a line for each runner, with its figure in every round or
 * JVM.
 */
record Results(Path file) {
  static Results forThisSpark() {
    String version = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    return new Results(
        Path.of(
            "benchmarks",
            "results",
            (ConnectRaces.available() ? "connect-" : "spark-")
                + version.substring(0, version.lastIndexOf('.'))
                + ".csv"));
  }

  /** Replaces one work's lines, and prints their means. */
  void store(String work, Map<String, List<Double>> rounds) throws IOException {
    List<String> lines = new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
    lines.removeIf(line -> line.startsWith(work + ","));
    rounds.forEach(
        (runner, figures) -> {
          lines.add(
              work
                  + ","
                  + runner
                  + ","
                  + figures.stream()
                      .map(figure -> String.format(Locale.ROOT, "%.1f", figure))
                      .collect(Collectors.joining(",")));

          System.out.printf(
              Locale.ROOT,
              "%-12s %-14s %,16.0f %s%n",
              work,
              runner,
              mean(figures),
              runner.endsWith("bytes") ? "B" : "ns");
        });
    Collections.sort(lines);
    Files.createDirectories(file.resolveSibling(""));
    Files.write(file, lines);
  }

  static double mean(List<Double> figures) {
    return figures.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
