package dev.structwright.testing;

import static dev.structwright.testing.Daemon.LOOPBACK;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/**
 * Spark's own Connect server, in a JVM of its own on loopback, with nothing of ours installed. It
 * starts when it is first needed, and is killed when the tests end. With {@code
 * -Dstructwright.connect.port}, the tests use the server that already listens on that port.
 */
public final class ConnectServer {
  /** Is below the size from which a client compresses its plans, so that a test can pass it. */
  public static final int LARGEST_MESSAGE = 9_000_000;

  private static final Path HOME = home();
  private static final int PORT = port();

  private ConnectServer() {}

  /** Returns the server's address, as a client spells it. */
  public static String url() {
    return "sc://" + LOOPBACK + ":" + PORT;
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
      Path jar = Files.createTempFile(HOME, "classes", ".jar");
      Files.delete(jar);
      SparkSession.class
          .getMethod("addArtifact", String.class)
          .invoke(session, Jars.jarOf(classes, jar).toString());
      Files.deleteIfExists(jar);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Could not send " + classes, e);
    }
  }

  private static Path home() {
    try {
      return Files.createTempDirectory(Path.of("target"), "connect").toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int port() {
    Integer running = Integer.getInteger("structwright.connect.port");
    try {
      return running != null ? running : start();
    } catch (Exception e) {
      throw new IllegalStateException("The Connect server did not start.", e);
    }
  }

  private static int start() throws Exception {
    int port;
    try (ServerSocket reserved = Daemon.reservePort()) {
      port = reserved.getLocalPort();
    }
    List<String> options = new ArrayList<>();
    Sparks.SETTINGS.forEach((key, value) -> options.add("-D" + key + "=" + value));
    options.add("-Dspark.connect.grpc.binding.address=" + LOOPBACK);
    options.add("-Dspark.connect.grpc.binding.port=" + port);
    options.add("-Dspark.connect.grpc.maxInboundMessageSize=" + LARGEST_MESSAGE);
    options.add("-Dspark.sql.warehouse.dir=" + HOME.resolve("warehouse").toUri());
    options.add("-Djava.io.tmpdir=" + HOME);
    options.addAll(List.of("-Xmx2g", "-XX:ReservedCodeCacheSize=512m"));
    ProcessBuilder program =
        Jvms.java(
            ClassPath.spark().stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)),
            options,
            "org.apache.spark.sql.connect.service.SparkConnectServer");
    Daemon server = new Daemon(program.directory(HOME.toFile()), HOME.resolve("server.log"));
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    server.awaitReady("Spark Connect server started");
    return port;
  }
}
