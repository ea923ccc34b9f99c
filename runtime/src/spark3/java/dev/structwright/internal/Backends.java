package dev.structwright.internal;

import dev.structwright.internal.classic.ClassicBackend;
import dev.structwright.internal.core.plan.Backend;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/** Is the only way from the API to a back end. For Spark 3.5 there is only the classic one. */
public final class Backends {
  private static final Backend CLASSIC = new ClassicBackend();

  private Backends() {}

  /** Returns the back end for a call that has no session. */
  public static Backend active() {
    return CLASSIC;
  }

  /** Returns the back end of the session that {@code rows} belongs to. */
  public static Backend of(Dataset<?> rows) {
    Objects.requireNonNull(rows, "rows");
    return CLASSIC;
  }

  public static Backend of(SparkSession spark) {
    Objects.requireNonNull(spark, "spark");
    return CLASSIC;
  }
}
