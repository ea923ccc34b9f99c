package dev.structwright.testing;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** Packs compiled classes. */
public final class Jars {
  private Jars() {}

  /** Returns a jar of {@code classes}, which is a folder or already a jar. */
  public static Path jarOf(Path classes, Path jar) {
    if (Files.isRegularFile(classes)) {
      return classes;
    }
    int status =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "--create",
                "--file",
                jar.toString(),
                "-C",
                classes.toString(),
                ".");
    if (status != 0) {
      throw new IllegalStateException("The jar tool could not pack " + classes);
    }
    return jar;
  }

  /** Returns the folder or the jar that a class was loaded from. */
  public static Path homeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
