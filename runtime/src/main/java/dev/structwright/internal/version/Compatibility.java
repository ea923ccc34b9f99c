package dev.structwright.internal.version;

import dev.structwright.StructwrightException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a Spark that this jar was not built for, where it would otherwise fail with a missing
 * method somewhere inside Catalyst. Each class that users call first checks when it is initialized.
 */
public final class Compatibility {
  private static final String FOR_SPARK_3 = "structwright-runtime-3.5_2.12";
  private static final String FOR_SPARK_4 = "structwright-runtime-4_2.13";

  private static final String SPARK = sparkVersion();
  private static final String SCALA = scala.util.Properties.versionNumberString();

  private Compatibility() {}

  /** Reads the file that Spark takes its own version from, since its class is in spark-core. */
  private static String sparkVersion() {
    Properties build = new Properties();
    try (InputStream file = DataType.class.getResourceAsStream("/spark-version-info.properties")) {
      if (file != null) {
        build.load(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty("version", "of an unknown version");
  }

  public static boolean holds() {
    return Artifact.NAME.equals(neededArtifact());
  }

  private static @Nullable String neededArtifact() {
    if (SPARK.startsWith("4.")) {
      return FOR_SPARK_4;
    }
    return SPARK.startsWith("3.5.") && SCALA.startsWith("2.12.") ? FOR_SPARK_3 : null;
  }

  /** Throws an error, because the JVM would hide the message of an exception inside its own. */
  public static void check() {
    if (!holds()) {
      String needed = neededArtifact();
      String remedy =
          needed == null
              ? "Use Spark 3.5 on Scala 2.12 with %s, or Spark 4 with %s."
                  .formatted(FOR_SPARK_3, FOR_SPARK_4)
              : "Depend on dev.structwright:" + needed + " instead.";
      String message =
          "The class path has %s, but Spark %s on Scala %s. %s"
              .formatted(Artifact.NAME, SPARK, SCALA, remedy);
      throw new LinkageError(message, new StructwrightException("", message, null));
    }
  }
}
