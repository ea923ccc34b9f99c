package dev.structwright.tests.tables;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("servers")
class PostgresTest extends DatabaseContract {
  @SparkSchema(nonNull = true)
  record Parcel(UUID id, @Precision(value = 5, scale = 2) BigDecimal weight, List<Integer> stops) {}

  @SparkSchema(nonNull = true)
  record Reading(Instant taken, BigDecimal level) {}

  @TempDir static Path folder;
  private static PostgresServer server;

  @BeforeAll
  static void start() throws Exception {
    server = new PostgresServer(folder);
    createTables(server.url());
  }

  @AfterAll
  static void stop() throws Exception {
    if (server != null) {
      server.stop();
    }
  }

  @Override
  String url() {
    return server.url();
  }

  @Test
  void readsUuidsArraysAndNumbersOfAnyPrecision() throws SQLException {
    UUID id = new UUID(1, 2);
    execute(
        url(),
        """
        create table parcels (id uuid, weight numeric, stops bigint[]);
        insert into parcels values
          ('%1$s', 1.5, '{1, 2}'), ('%1$s', 1000, '{}'),
          ('%1$s', 1, '{3000000000}'), ('%1$s', 1, '{1, null}');
        """
            .formatted(id));
    Checked<Parcel> read =
        PostgresTest_ParcelSchema.read(spark())
            .allowNarrowing()
            .keepRejects()
            .from(table("parcels").load());
    assertThat(read.rows().collectAsList())
        .containsExactly(new Parcel(id, new BigDecimal("1.50"), List.of(1, 2)));
    assertThat(read.rejects().select("value").collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactlyInAnyOrder("1000.000000000000000000", "3000000000", null);
  }

  /** Spark takes a numeric with no precision for decimal(38,18), before any check can see it. */
  @Test
  void readsAnInstantAndANumberThatSparkHasRounded() throws SQLException {
    execute(
        url(),
        """
        create table readings (taken timestamptz, level numeric);
        insert into readings values ('2024-01-31 10:00:00.000001+01', 0.1234567890123456789);
        """);
    assertThat(
            PostgresTest_ReadingSchema.read(spark()).from(table("readings").load()).collectAsList())
        .containsExactly(
            new Reading(
                Instant.parse("2024-01-31T09:00:00.000001Z"),
                new BigDecimal("0.123456789012345679")));
  }
}
