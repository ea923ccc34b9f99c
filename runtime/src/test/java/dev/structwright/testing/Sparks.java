package dev.structwright.testing;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.RuntimeConfig;
import org.apache.spark.sql.SparkSession;

/**
 * The one Spark session that all tests share. Broken generated code fails here. With {@code
 * -Dstructwright.connect=true} it is a session on a {@link ConnectServer}.
 */
public final class Sparks {
  /** The settings of the classic session and of the Connect server. */
  static final Map<String, Object> SETTINGS =
      Map.ofEntries(
          entry("spark.master", "local[2]"),
          entry("spark.ui.enabled", false),
          entry("spark.driver.host", "127.0.0.1"),
          entry("spark.driver.bindAddress", "127.0.0.1"),
          entry("spark.default.parallelism", 2),
          entry("spark.sql.shuffle.partitions", 2),
          entry("spark.sql.session.timeZone", "UTC"),
          entry("spark.sql.warehouse.dir", Path.of("target/warehouse").toUri().toString()),
          entry("spark.sql.codegen.fallback", false),
          entry("spark.sql.codegen.factoryMode", "CODEGEN_ONLY"),
          // That rule interprets a query over local rows, which would leave generated code
          // untested.
          entry(
              "spark.sql.optimizer.excludedRules",
              "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation"));

  private static SparkSession classic;
  private static SparkSession bare;
  private static volatile SparkSession current =
      activate(Boolean.getBoolean("structwright.connect") ? withOurClasses() : startClassic());

  private Sparks() {}

  private static SparkSession startClassic() {
    // The local executor keeps the loader of the thread that starts it.
    Thread.currentThread().setContextClassLoader(TaskClassLoader.INSTANCE);
    classic =
        SparkSession.builder()
            .config(SETTINGS)
            .config("spark.sql.extensions", "dev.structwright.edit.SqlFunctions")
            .getOrCreate();
    return classic;
  }

  private static SparkSession withOurClasses() {

    SparkSession session = ConnectServer.session();
    ClassPath.application().forEach(classes -> ConnectServer.send(session, classes));
    return session;
  }

  private static SparkSession activate(SparkSession session) {
    SparkSession.setDefaultSession(session);
    SparkSession.setActiveSession(session);
    return session;
  }

  public static SparkSession spark() {
    return current;
  }

  /** Returns the classic session, which runs in this JVM also when the tests are on Connect. */
  public static synchronized SparkSession classic() {
    if (classic == null) {
      startClassic();
      activate(current);
    }
    return classic;
  }

  /** Returns a Connect session whose server has none of our classes, and none of the tests'. */
  public static synchronized SparkSession bare() {
    if (bare == null) {
      bare = ConnectServer.session();
      activate(current);
    }
    return bare;
  }

  /** Returns what {@code work} gives while {@code session} is the shared and the active one. */
  public static <T> T on(SparkSession session, Supplier<T> work) {
    SparkSession before = current;
    current = activate(session);
    try {
      return work.get();
    } finally {
      current = activate(before);
    }
  }

  public static boolean isConnect() {
    return current.getClass().getName().startsWith("org.apache.spark.sql.connect.");
  }

  public static boolean isSpark4() {
    return !current.version().startsWith("3.");
  }

  /** Runs {@code test} with one setting changed. */
  public static void withConf(String key, Object value, Runnable test) {
    RuntimeConfig conf = current.conf();
    String before = conf.getAll().contains(key) ? conf.get(key) : null;
    conf.set(key, value.toString());
    try {
      test.run();
    } finally {
      if (before == null) {
        conf.unset(key);
      } else {
        conf.set(key, before);
      }
    }
  }

  public static void interpreted(Runnable test) {
    withConf(
        "spark.sql.codegen.wholeStage",
        false,
        () -> withConf("spark.sql.codegen.factoryMode", "NO_CODEGEN", test));
  }

  /**
   * Runs {@code test} in whole-stage code, in code per expression, and interpreted. On Connect,
   * where the expressions are Spark's own, it runs once.
   */
  public static void everyWay(Runnable test) {
    test.run();
    if (!isConnect()) {
      withConf("spark.sql.codegen.wholeStage", false, test);
      interpreted(test);
    }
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
      activate(current);
    }
  }

  /** Runs {@code test} without the library's optimizer rule. */
  public static void withoutTheRule(Runnable test) {
    String key = "spark.sql.optimizer.excludedRules";
    withConf(key, current.conf().get(key) + ",dev.structwright.Optimizer", test);
  }
}
