package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.path.Names;
import org.apache.spark.sql.SparkSession;
import scala.Option;

/** Tells Connect sessions from classic ones. */
public final class Sessions {
  private Sessions() {}

  /**
   * Whether {@code session} is a client of a Connect server. This jar is built without that class.
   */
  public static boolean isConnect(SparkSession session) {
    return session.getClass().getName().startsWith("org.apache.spark.sql.connect.");
  }

  /** Whether the active or else the default session is a Connect session. */
  public static boolean connectIsActive() {
    return SparkSession.getActiveSession()
        .orElse(SparkSession::getDefaultSession)
        .exists(Sessions::isConnect);
  }

  /** Returns how names match in the active or else the default Connect session. */
  public static Names activeNames() {
    Option<SparkSession> session =
        SparkSession.getActiveSession()
            .filter(Sessions::isConnect)
            .orElse(() -> SparkSession.getDefaultSession().filter(Sessions::isConnect));
    return session.isDefined() ? Names.of(session.get()) : new Names(false);
  }
}
