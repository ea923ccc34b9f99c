package dev.structwright.internal;

import dev.structwright.internal.classic.ClassicBackend;
import dev.structwright.internal.connect.ConnectBackend;
import dev.structwright.internal.connect.column.Sessions;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.either.EitherBackend;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/** Chooses the back end for a call, for Spark 4. It is the only way from the API to one. */
public final class Backends {
  private static final Backend CONNECT = new ConnectBackend();

  private Backends() {}

  /** Is loaded only when it is used, because the Connect client has no Catalyst. */
  private static final class Classic {
    static final Backend INSTANCE = new ClassicBackend();
  }

  private static final class Sessionless {
    static final Backend INSTANCE =
        !hasSession("classic")
            ? CONNECT
            : hasSession("connect")
                ? new EitherBackend(Classic.INSTANCE, CONNECT)
                : Classic.INSTANCE;

    private static boolean hasSession(String kind) {
      return SparkSession.class.getResource(kind + "/SparkSession.class") != null;
    }
  }

  /**
   * Returns the back end for a call that has no session. It serves each kind that the class path
   * has.
   */
  public static Backend active() {
    return Sessionless.INSTANCE;
  }

  /** Returns the back end of the session that {@code rows} belongs to. */
  public static Backend of(Dataset<?> rows) {
    return of(Objects.requireNonNull(rows, "rows").sparkSession());
  }

  public static Backend of(SparkSession spark) {
    return Sessions.isConnect(Objects.requireNonNull(spark, "spark")) ? CONNECT : Classic.INSTANCE;
  }
}
