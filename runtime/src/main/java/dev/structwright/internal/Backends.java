package dev.structwright.internal;

import dev.structwright.internal.classic.ClassicBackend;
import dev.structwright.internal.core.plan.Backend;
import java.util.Objects;
import org.apache.spark.sql.Dataset;

/** Chooses the back end for a call. It is the only way from the API to one. */
public final class Backends {
  private static final Backend CLASSIC = new ClassicBackend();

  private Backends() {}

  /** Returns the back end of the session that is active on this thread. */
  public static Backend active() {
    return CLASSIC;
  }

  /** Returns the back end of the session that {@code rows} belongs to. */
  public static Backend of(Dataset<?> rows) {
    Objects.requireNonNull(rows, "rows");
    return CLASSIC;
  }
}
