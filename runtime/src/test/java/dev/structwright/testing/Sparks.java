package dev.structwright.testing;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.SparkSession;

/** The one Spark session that all tests share. Broken generated code fails here. */
public final class Sparks {
  private static final SparkSession SESSION = start();

  private static SparkSession start() {
    // The local executor keeps the loader of the thread that starts it.
    Thread.currentThread().setContextClassLoader(TaskClassLoader.INSTANCE);
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.default.parallelism", 2)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.session.timeZone", "UTC")
        .config("spark.sql.warehouse.dir", Path.of("target/warehouse").toUri().toString())
        .config("spark.sql.extensions", "dev.structwright.edit.SqlFunctions")
        .config("spark.sql.codegen.fallback", false)
        .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
        // That rule interprets a query over local rows, which would leave generated code untested.
        .config(
            "spark.sql.optimizer.excludedRules",
            "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation")
        .getOrCreate();
  }

  private Sparks() {}

  public static SparkSession spark() {
    return SESSION;
  }

  public static boolean isSpark4() {
    return !SESSION.version().startsWith("3.");
  }

  /** Runs {@code test} with one setting changed. */
  public static void withConf(String key, Object value, Runnable test) {
    String before = SESSION.sessionState().conf().contains(key) ? SESSION.conf().get(key) : null;
    SESSION.conf().set(key, value.toString());
    try {
      test.run();
    } finally {
      if (before == null) {
        SESSION.conf().unset(key);
      } else {
        SESSION.conf().set(key, before);
      }
    }
  }

  public static void interpreted(Runnable test) {
    withConf(
        "spark.sql.codegen.wholeStage",
        false,
        () -> withConf("spark.sql.codegen.factoryMode", "NO_CODEGEN", test));
  }

  /** Runs {@code test} in whole-stage code, in code per expression, and interpreted. */
  public static void everyWay(Runnable test) {
    test.run();
    withConf("spark.sql.codegen.wholeStage", false, test);
    interpreted(test);
  }

  /** Runs {@code test} with ANSI mode on and off. */
  public static void ansiOnAndOff(Runnable test) {
    withConf("spark.sql.ansi.enabled", true, test);
    withConf("spark.sql.ansi.enabled", false, test);
  }

  /** Returns a new session on the shared context, with extensions of its own. */
  public static SparkSession another(UnaryOperator<SparkSession.Builder> settings) {
    SparkSession.clearActiveSession();
    SparkSession.clearDefaultSession();
    try {
      return settings.apply(SparkSession.builder()).getOrCreate();
    } finally {
      SparkSession.setDefaultSession(SESSION);
      SparkSession.setActiveSession(SESSION);
    }
  }

  /** Runs {@code test} without the library's optimizer rule. */
  public static void withoutTheRule(Runnable test) {
    String key = "spark.sql.optimizer.excludedRules";
    withConf(key, SESSION.conf().get(key) + ",dev.structwright.Optimizer", test);
  }
}
