package dev.structwright.internal.classic.rule;

import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/** The service by which a new session finds the {@link Rules} on its class path. */
public final class Provider implements SparkSessionExtensionsProvider {
  /** For the service loader. */
  public Provider() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    // On the wrong Spark the session must still start. The first use of the library says what to
    // do.
    if (Compatibility.holds()) {
      Rules.installIn(extensions);
    }
    return BoxedUnit.UNIT;
  }
}
