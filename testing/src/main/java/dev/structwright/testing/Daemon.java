package dev.structwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A program that runs beside this one, until it is killed. */
public final class Daemon implements AutoCloseable {
  public static final String LOOPBACK = "127.0.0.1";

  /** Only so that a hang cannot hold up the build. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path log;

  public Daemon(ProcessBuilder program, Path log) throws IOException {
    this.log = log;
    this.process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Returns a socket on a free port. Close it just before a server is to take that port. */
  public static ServerSocket reservePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  /** Waits for the condition, and fails with the program's output if the program ends first. */
  public void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (process.waitFor(20, TimeUnit.MILLISECONDS)
          || System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("Waited in vain for " + what + ". " + process + ":\n" + output());
      }
    }
  }

  /** Waits for a server to print that it is ready, and kills it if it does not. */
  public void awaitReady(String text) throws Exception {
    try {
      await("'" + text + "'", () -> output().contains(text));
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Kills the program, which gets no chance to tidy up. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
