package dev.structwright.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The benchmarks' equality checks, on small data. Nothing is timed. */
class AgreementTest {
  @TempDir static Path folder;

  /** The races on Spark Connect need a server, so they are checked only when they are run. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "CONNECT_.*")
  void runnersAgree(Race race) {
    assertThat(Race.mismatches(race.prepare(new Lab(folder, 2_000)))).isEmpty();
  }

  @Test
  void aRunnerWithOtherResultsIsNoticed() {
    SparkSession spark = new Lab(folder, 1).spark();
    assertThat(
            Race.mismatches(
                List.of(
                    Runner.running("ours", () -> spark.range(0, 3)),
                    Runner.running("other", () -> spark.range(1, 4)))))
        .containsExactly("other");
  }
}
