package dev.structwright.tests.rule;

import static dev.structwright.testing.Frames.scanOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.testing.Sparks;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule is in a session once, with no set-up. */
class InstallationTest {
  private static long copies(SparkSession session) {
    return Seqs.list(session.sessionState().optimizer().extendedOperatorOptimizationRules())
        .stream()
        .filter(rule -> rule.ruleName().equals("dev.structwright.Optimizer"))
        .count();
  }

  @Test
  void isThereWhenASessionStarts() {
    assertThat(copies(Sparks.another(builder -> builder))).isEqualTo(1);
  }

  @Test
  void joinsARunningSessionOnceFromManyThreads(@TempDir Path folder) {
    SparkSession session = startedWithoutServices();
    assertThat(copies(session)).isZero();
    String path = folder.resolve("sales").toString();
    Sales.flat(session).write().parquet(path);

    List<SparkSession> sessions =
        List.of(session, session.newSession(), session.newSession(), session);
    List<Dataset<Row>> tables = sessions.stream().map(each -> each.read().parquet(path)).toList();
    List<Dataset<Row>> checked =
        tables.parallelStream().map(Sales_SaleSchema::selectNested).toList();

    assertThat(sessions).map(InstallationTest::copies).containsOnly(1L);
    assertThat(checked)
        .allSatisfy(
            rows ->
                assertThat(scanOf(rows.where("id = 5")).metadata().apply("PushedFilters"))
                    .contains("EqualTo(id,5)"));
  }

  /** As when the jar is added later, or the session comes from PySpark 3.5. */
  private static SparkSession startedWithoutServices() {
    spark();
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(
        new ClassLoader(usual) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return name.endsWith("SparkSessionExtensionsProvider")
                ? Collections.emptyEnumeration()
                : super.getResources(name);
          }
        });
    try {
      return Sparks.another(builder -> builder);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
