package example;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.record.RecordSchema;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** The set-up that the manual shows. */
final class Sessions {
  private Sessions() {}

  static SparkSession open(String url) {
    return SparkSession.builder().config("spark.api.mode", "connect").remote(url).getOrCreate();
  }

  static void sendJars(SparkSession spark, Path yourJar) throws URISyntaxException {
    spark.addArtifact(yourJar.toUri());
    spark.addArtifact(jarOf(RecordSchema.class)); // The runtime.
    spark.addArtifact(jarOf(SparkSchema.class)); // The annotations.
  }

  private static URI jarOf(Class<?> type) throws URISyntaxException {
    return type.getProtectionDomain().getCodeSource().getLocation().toURI();
  }
}
