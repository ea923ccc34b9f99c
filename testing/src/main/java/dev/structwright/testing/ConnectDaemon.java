package dev.structwright.testing;

import static dev.structwright.testing.Daemon.LOOPBACK;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Starts Spark's own Connect server, in a JVM of its own, on loopback and without its UI. */
public final class ConnectDaemon {
  private ConnectDaemon() {}

  /**
   * Starts a server, which is killed when this JVM ends.
   *
   * @param jars the server's class path
   * @param options further options of its JVM, such as {@code -Dspark.sql.ansi.enabled=false}
   * @return its address, as a client spells it
   */
  public static String start(List<Path> jars, List<String> options) {
    try {
      Path home =
          Files.createTempDirectory(Files.createDirectories(Path.of("target")), "connect")
              .toAbsolutePath();
      int port;
      try (ServerSocket reserved = Daemon.reservePort()) {
        port = reserved.getLocalPort();
      }
      ProcessBuilder program =
          new ProcessBuilder(command(jars, options, home, port)).directory(home.toFile());
      program.environment().put("SPARK_LOCAL_IP", LOOPBACK);
      Daemon server = new Daemon(program, home.resolve("server.log"));
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      server.awaitReady("Spark Connect server started");
      return url(port);
    } catch (Exception e) {
      throw new IllegalStateException("The Connect server did not start.", e);
    }
  }

  /** Returns the address of a server on that port of loopback. */
  public static String url(int port) {
    return "sc://" + LOOPBACK + ":" + port;
  }

  private static List<String> command(List<Path> jars, List<String> options, Path home, int port) {
    List<String> command = new ArrayList<>(List.of(Command.tool("java"), "-Xmx2g"));
    // The server needs the same parts of the JDK opened as the program that starts it.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("--add-opens="))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + home,
            "-Dspark.master=local[2]",
            "-Dspark.ui.enabled=false",
            "-Dspark.driver.host=" + LOOPBACK,
            "-Dspark.sql.shuffle.partitions=2",
            "-Dspark.connect.grpc.binding.address=" + LOOPBACK,
            "-Dspark.connect.grpc.binding.port=" + port));
    command.addAll(options);
    // Its tables must not meet those of another Spark that runs beside it.
    command.add("-Dspark.sql.warehouse.dir=" + home.resolve("warehouse").toUri());
    command.add("-cp");
    command.add(
        jars.stream()
            .map(jar -> jar.toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    command.add("org.apache.spark.sql.connect.service.SparkConnectServer");
    return command;
  }
}
