package dev.structwright.internal.catalyst;

import dev.structwright.StructwrightException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a Spark that this jar was not built for, where it would otherwise fail with a missing
 * method somewhere inside Catalyst. Each class that users call first checks when it is initialized.
 */
public final class Compatibility {
  private static final String FOR_SPARK_3 = "structwright-runtime-3.5_2.12";
  private static final String FOR_SPARK_4 = "structwright-runtime-4_2.13";

  private static final String SPARK = org.apache.spark.package$.MODULE$.SPARK_VERSION();
  private static final String SCALA = scala.util.Properties.versionNumberString();

  private Compatibility() {}

  public static boolean holds() {
    // A constant, so that the class is not loaded.
    return SparkLine.ARTIFACT.equals(neededArtifact());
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
      String message =
          "The class path has "
              + SparkLine.ARTIFACT
              + ", but Spark "
              + SPARK
              + " on Scala "
              + SCALA
              + ". "
              + (needed == null
                  ? "Use Spark 3.5 on Scala 2.12 with "
                      + FOR_SPARK_3
                      + ", or Spark 4 with "
                      + FOR_SPARK_4
                      + "."
                  : "Depend on dev.structwright:" + needed + " instead.");
      throw new LinkageError(message, new StructwrightException("", message, null));
    }
  }
}
