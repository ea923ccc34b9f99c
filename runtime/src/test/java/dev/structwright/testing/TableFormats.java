package dev.structwright.testing;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import scala.Function1;
import scala.runtime.BoxedUnit;

/** Delta and Iceberg, which are named only in text because some Spark versions have neither. */
public final class TableFormats {
  private TableFormats() {}

  /**
   * Returns a session with Delta in the default catalog, and Iceberg in the catalog {@code ice}.
   * Delta needs an extension, so this is a session of its own on the shared context.
   */
  @SuppressWarnings("unchecked")
  public static SparkSession session(Path icebergFolder) throws ReflectiveOperationException {
    var delta =
        (Function1<SparkSessionExtensions, BoxedUnit>)
            Class.forName("io.delta.sql.DeltaSparkSessionExtension")
                .asSubclass(Function1.class)
                .getConstructor()
                .newInstance();
    SparkSession session = Sparks.another(builder -> builder.withExtensions(delta));
    session.conf().set("spark.sql.adaptive.enabled", false);
    session
        .conf()
        .set("spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog");
    session.conf().set("spark.databricks.delta.snapshotPartitions", 1);
    session.conf().set("spark.sql.catalog.ice", "org.apache.iceberg.spark.SparkCatalog");
    session.conf().set("spark.sql.catalog.ice.type", "hadoop");
    session.conf().set("spark.sql.catalog.ice.warehouse", icebergFolder.toString());
    return session;
  }
}
