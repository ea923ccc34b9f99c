package dev.structwright.internal.classic.rule;

import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/** The service by which a new session finds the {@link Rules} on its class path. */
public final class Provider implements SparkSessionExtensionsProvider {

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    // The session must start even on an unsupported Spark. The library's first use reports that.
    if (Compatibility.holds()) {
      Rules.installIn(extensions);
    }
    return BoxedUnit.UNIT;
  }
}
