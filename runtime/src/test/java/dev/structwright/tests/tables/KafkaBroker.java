package dev.structwright.tests.tables;

import static dev.structwright.testing.Daemon.LOOPBACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Command;
import dev.structwright.testing.Daemon;
import dev.structwright.testing.Jvms;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One KRaft node in a JVM of its own, on loopback. It creates a topic at its first use. */
final class KafkaBroker implements AutoCloseable {
  static final int PARTITIONS = 2;

  /** Any 16 bytes, in Base64. */
  private static final String CLUSTER_ID = "U3RydWN0d3JpZ2h0VGVzdA";

  private final String address;
  private final Daemon broker;

  KafkaBroker(Path folder) throws Exception {
    Path settings = Files.createDirectories(folder).resolve("server.properties");
    Path logging =
        Files.writeString(
            folder.resolve("log4j2.properties"),
            """
            rootLogger.level = info
            rootLogger.appenderRef.console.ref = console
            appender.console.type = Console
            appender.console.name = console
            """);
    try (ServerSocket clients = Daemon.reservePort();
        ServerSocket controller = Daemon.reservePort()) {
      address = LOOPBACK + ":" + clients.getLocalPort();
      Files.writeString(
          settings,
          """
          process.roles=broker,controller
          node.id=1
          listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
          advertised.listeners=PLAINTEXT://%1$s
          controller.listener.names=CONTROLLER
          controller.quorum.voters=1@%2$s
          log.dirs=data
          log.cleaner.enable=false
          num.partitions=%3$d
          offsets.topic.replication.factor=1
          """
              .formatted(address, LOOPBACK + ":" + controller.getLocalPort(), PARTITIONS));
      Command format =
          Command.run(
              java(
                  logging,
                  "kafka.tools.StorageTool",
                  "format",
                  "--cluster-id",
                  CLUSTER_ID,
                  "--config",
                  settings.toString()));
      assertThat(format.status()).as(format.output()).isZero();
    }
    broker =
        new Daemon(java(logging, "kafka.Kafka", settings.toString()), folder.resolve("kafka.log"));
    broker.awaitReady("Kafka Server started");
  }

  private static ProcessBuilder java(Path logging, String main, String... arguments) {
    Path folder = logging.getParent();
    return Jvms.java(
            System.getProperty("java.class.path"),
            List.of("-Dlog4j2.configurationFile=" + logging, "-Djava.io.tmpdir=" + folder),
            main,
            arguments)
        .directory(folder.toFile());
  }

  String address() {
    return address;
  }

  @Override
  public void close() {
    broker.close();
  }
}
