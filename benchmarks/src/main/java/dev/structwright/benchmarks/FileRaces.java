package dev.structwright.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Reading files with our reader, with Spark's and our schema, and with inference. */
final class FileRaces {
  static final int LARGE_BYTES = 200_000_000;

  private FileRaces() {}

  static List<Runner> manySmall(Lab lab, Sales.Format format) {
    Path folder = lab.folder().resolve("small-" + format);
    for (int i = 0; i < lab.size(1_000); i++) {
      Sales.write(folder.resolve("part-" + i), format, 100, Long.MAX_VALUE);
    }
    return List.of(
        Runner.running("ours", () -> format.ours(lab.spark(), folder)),
        unchecked(lab, format, folder),
        Runner.running(
            "inferred",
            () -> format.reader(lab.spark()).option("inferSchema", true).load(folder.toString())));
  }

  static List<Runner> oneLarge(Lab lab, Sales.Format format) {
    Path file =
        Sales.write(
            lab.folder().resolve("large-" + format), format, Long.MAX_VALUE, lab.size(LARGE_BYTES));
    return List.of(
        Runner.running("ours", () -> format.ours(lab.spark(), file)), unchecked(lab, format, file));
  }

  private static Runner unchecked(Lab lab, Sales.Format format, Path path) {
    return Runner.running(
        "unchecked",
        () -> format.reader(lab.spark()).schema(Sales_SaleSchema.encode()).load(path.toString()));
  }
}
