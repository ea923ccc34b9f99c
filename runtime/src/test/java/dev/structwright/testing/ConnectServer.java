package dev.structwright.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * Spark's own Connect server, in a JVM of its own on loopback, with nothing of ours installed. It
 * starts when it is first needed, and is killed when the tests end. With {@code
 * -Dstructwright.connect.port}, the tests use the server that already listens on that port.
 */
public final class ConnectServer {
  /** Is below the size from which a client compresses its plans, so that a test can pass it. */
  public static final int LARGEST_MESSAGE = 9_000_000;

  private static final Integer RUNNING = Integer.getInteger("structwright.connect.port");
  private static final String URL = RUNNING == null ? start() : ConnectDaemon.url(RUNNING);

  private ConnectServer() {}

  /** Returns the server's address, as a client spells it. */
  public static String url() {
    return URL;
  }

  /** Returns a new session, which has sent no jars. */
  static SparkSession session() {
    // Spark 3.5, against which this also compiles, has no methods for these settings.
    return SparkSession.builder()
        .config("spark.api.mode", "connect")
        .config("spark.connect.remote", url())
        .getOrCreate()
        .newSession();
  }

  /** Sends a jar or a folder of classes to the server, for the tasks of one session. */
  static void send(SparkSession session, Path classes) {
    try {
      Path jar = Files.createTempFile("classes", ".jar");
      Files.delete(jar);
      SparkSession.class
          .getMethod("addArtifact", String.class)
          .invoke(session, Jars.jarOf(classes, jar).toString());
      Files.deleteIfExists(jar);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Could not send " + classes, e);
    }
  }

  private static String start() {
    List<String> options = new ArrayList<>(Jvms.SHORT_LIVED);
    Sparks.SETTINGS.forEach((key, value) -> options.add("-D" + key + "=" + value));
    options.add("-Dspark.connect.grpc.maxInboundMessageSize=" + LARGEST_MESSAGE);
    options.add("-XX:ReservedCodeCacheSize=512m");
    return ConnectDaemon.start(ClassPath.spark(), options);
  }
}
