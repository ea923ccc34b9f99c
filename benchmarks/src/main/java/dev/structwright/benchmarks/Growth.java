package dev.structwright.benchmarks;

import dev.structwright.reshape.Reshape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The same work at one size and at ten times that size. */
public enum Growth {
  EDITS,
  DISTINCT_EDITS,
  LEAVES,
  RECORDS,
  CSV_BYTES,
  BATCHES;

  List<Runner> prepare(Lab lab) {
    List<Runner> runners = new ArrayList<>();
    for (int factor : List.of(1, 10)) {
      for (Runner runner : at(lab, factor)) {
        // The sizes give different results. The races check this work against rivals.
        runners.add(
            new Runner(runner.name() + " x" + factor, runner.work(), 1, () -> "", runner.more()));
      }
    }
    return runners;
  }

  private List<Runner> at(Lab lab, int factor) {
    return switch (this) {
      case EDITS -> {
        Dataset<Row> rows = EditRaces.deep(lab.spark(), 100).localCheckpoint();
        yield List.of(Runner.planning("ours", () -> EditRaces.ours(rows, 100 * factor)));
      }
      case DISTINCT_EDITS -> BulkRaces.distinct(lab, 1_000 * factor);
      case LEAVES -> {
        Dataset<Row> rows = Leaves.of(lab, 5 * factor).rows();
        yield List.of(
            Runner.planning("ours", () -> Reshape.flatten(rows)),
            Runner.planning("select", () -> ReshapeRaces.flattenByHand(rows)));
      }
      case RECORDS -> {
        Compilation records = new Compilation(lab.folder(), 50 * factor);
        yield List.of(
            new Runner(
                "ours",
                records::compile,
                1,
                () -> "",
                () -> Map.of("processor", records.processorNanos())));
      }
      case BATCHES -> List.of(MessageRaces.streaming(lab, 10 * factor));
      case CSV_BYTES -> {
        Path file =
            Sales.write(
                lab.folder().resolve("csv-" + factor),
                Sales.Format.CSV,
                Long.MAX_VALUE,
                (long) FileRaces.LARGE_BYTES * factor);
        LiveHeap heap = new LiveHeap();
        Runnable read = Runner.running("", () -> Sales.Format.CSV.ours(lab.spark(), file)).work();
        yield List.of(
            new Runner(
                "ours", () -> heap.watch(read), 1, () -> "", () -> Map.of("bytes", heap.peak())));
      }
    };
  }
}
