package dev.structwright.tests.record;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamRestartTest {
  record Place(String city) {}

  @SparkSchema
  record Visit(long id, @Flatten Place place) {}

  @TempDir Path folder;

  private void arrive(int from, int to) throws IOException {
    Path file =
        Files.write(
            folder.resolve("next"),
            IntStream.range(from, to).mapToObj(id -> id + ",city " + id).toList());
    Files.move(file, Files.createDirectories(folder.resolve("in")).resolve(from + ".csv"));
  }

  private void runUntilCaughtUp() throws Exception {
    Dataset<Row> flat =
        spark()
            .readStream()
            .schema(StreamRestartTest_VisitSchema.encode())
            .csv(folder.resolve("in").toString());
    StreamingQuery query =
        StreamRestartTest_VisitSchema.lens()
            .place()
            .city()
            .modify(StreamRestartTest_VisitSchema.asNested(flat), functions::upper)
            .writeStream()
            .option("checkpointLocation", folder.resolve("checkpoint").toString())
            .start(folder.resolve("out").toString());
    try {
      query.processAllAvailable();
    } finally {
      query.stop();
    }
  }

  @Test
  void losesAndRepeatsNothingAcrossARestart() throws Exception {
    arrive(0, 5);
    runUntilCaughtUp();
    arrive(5, 8);
    runUntilCaughtUp();
    assertThat(
            spark()
                .read()
                .parquet(folder.resolve("out").toString())
                .as(StreamRestartTest_VisitSchema.encoder())
                .collectAsList())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 8).mapToObj(id -> new Visit(id, new Place("CITY " + id))).toList());
  }
}
