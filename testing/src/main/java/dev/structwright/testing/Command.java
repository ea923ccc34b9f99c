package dev.structwright.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A program that has run to its end. */
public record Command(int status, String output) {
  /** Returns one of the running JDK's tools. */
  public static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  public static Command run(ProcessBuilder program) throws IOException, InterruptedException {
    Path log = Files.createTempFile("structwright", ".log");
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      // Only so that a hang cannot hold up the build.
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      return new Command(
          ended ? process.exitValue() : -1,
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
