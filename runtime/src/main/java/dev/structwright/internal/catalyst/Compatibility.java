package dev.structwright.internal.catalyst;

import dev.structwright.StructwrightException;

/**
 * Refuses a Spark that this jar was not built for, where it would otherwise fail with a missing
 * method somewhere inside Catalyst. Each class that users call first checks when it is initialized.
 */
public final class Compatibility {
  private static final String FOR_SPARK_3 = "structwright-runtime-3.5_2.12";
  private static final String FOR_SPARK_4 = "structwright-runtime-4_2.13";

  private Compatibility() {}

  /** Throws an error, because the JVM would hide the message of an exception inside its own. */
  public static void check() {
    String spark = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    String scalaVersion = scala.util.Properties.versionNumberString();
    String needed =
        spark.startsWith("4.")
            ? FOR_SPARK_4
            : spark.startsWith("3.5.") && scalaVersion.startsWith("2.12.") ? FOR_SPARK_3 : null;
    // A constant, so that the class is not loaded.
    if (!SparkLine.ARTIFACT.equals(needed)) {
      String message =
          "The class path has "
              + SparkLine.ARTIFACT
              + ", but Spark "
              + spark
              + " on Scala "
              + scalaVersion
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
