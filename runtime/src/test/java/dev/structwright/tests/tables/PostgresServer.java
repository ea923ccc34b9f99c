package dev.structwright.tests.tables;

import static dev.structwright.testing.Daemon.LOOPBACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Command;
import dev.structwright.testing.Daemon;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Debian's PostgreSQL with a new cluster in one folder, on loopback and with no Unix socket. */
final class PostgresServer {
  private static final Path VERSIONS = Path.of("/usr/lib/postgresql");
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  /** The user that Debian's package adds. PostgreSQL refuses to run as root. */
  private static final String USER = "postgres";

  private final Path programs = newestPrograms();
  private final String password = UUID.randomUUID().toString();
  private final Path folder;
  private final int port;
  private final Daemon server;

  /** Starts the server. Under root, {@code folder} is given to the server's user. */
  PostgresServer(Path folder) throws Exception {
    this.folder = folder;
    Path passwordFile = Files.writeString(folder.resolve("password"), password);
    if (ROOT) {
      var user = folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(USER);
      Files.setOwner(passwordFile, user);
      Files.setOwner(folder, user);
    }
    Command initdb =
        Command.run(
            program(
                "initdb",
                "--username=test",
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--no-locale",
                "--no-sync"));
    assertThat(initdb.status()).as(initdb.output()).isZero();
    try (ServerSocket free = Daemon.reservePort()) {
      port = free.getLocalPort();
    }
    server =
        new Daemon(
            program(
                "postgres",
                "--listen_addresses=" + LOOPBACK,
                "--port=" + port,
                "--unix_socket_directories=",
                "--fsync=off"),
            folder.resolve("postgres.log"));
    server.awaitReady("ready to accept connections");
  }

  String url() {
    return "jdbc:postgresql://"
        + LOOPBACK
        + ":"
        + port
        + "/postgres?user=test&password="
        + password;
  }

  /** Asks the server to stop first, because a killed one leaves its shared memory behind. */
  void stop() throws IOException, InterruptedException {
    try (server) {
      Command stop = Command.run(program("pg_ctl", "stop", "--mode=fast"));
      assertThat(stop.status()).as(stop.output()).isZero();
    }
  }

  private ProcessBuilder program(String name, String... arguments) {
    List<String> command = new ArrayList<>();
    if (ROOT) {
      command.addAll(List.of("setpriv", "--reuid=" + USER, "--regid=" + USER, "--clear-groups"));
    }
    command.add(programs.resolve(name).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder program = new ProcessBuilder(command).directory(folder.toFile());
    program.environment().keySet().removeIf(variable -> variable.startsWith("PG"));
    program.environment().put("PGDATA", folder.resolve("data").toString());
    return program;
  }

  private static Path newestPrograms() throws IOException {
    String remedy = "These tests need Debian's package postgresql.";
    assertThat(VERSIONS).as(remedy).isDirectory();
    try (Stream<Path> versions = Files.list(VERSIONS)) {
      return versions
          .filter(version -> Files.isExecutable(version.resolve("bin/initdb")))
          .max(Comparator.comparing(version -> Double.valueOf(version.getFileName().toString())))
          .orElseThrow(() -> new AssertionError(remedy))
          .resolve("bin");
    }
  }
}
