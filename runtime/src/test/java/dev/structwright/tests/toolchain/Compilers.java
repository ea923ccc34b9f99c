package dev.structwright.tests.toolchain;

import static dev.structwright.testing.Command.tool;
import static dev.structwright.testing.Jars.homeOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.processor.SchemaProcessor;
import dev.structwright.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Commands that start a compiler in a JVM of its own, for {@link Javac#run}. */
final class Compilers {
  /**
   * Our part of a processor path. The processor's jar holds its libraries, and must work without
   * them. Before it is packaged, the processor is a folder that needs them beside it.
   */
  static final String OURS =
      path(
          homeOf(SchemaProcessor.class).toString(),
          Files.isDirectory(homeOf(SchemaProcessor.class))
              ? path(
                  homeOf(SparkSchema.class).toString(), jars("(javapoet-|asm-9|jackson-core-3).*"))
              : homeOf(SparkSchema.class).toString());

  private static final String QUICK = "-XX:TieredStopAtLevel=1";

  private Compilers() {}

  static String[] javac(String processorPath, String... options) {
    return command(options, tool("javac"), "-J" + QUICK, "-processorpath", processorPath);
  }

  /** Skips the test if no newer JDK is given. */
  static String[] newerJavac(String processorPath, String... options) {
    String javac = newerJdk().resolve("bin").resolve("javac").toString();
    return command(options, javac, "-J" + QUICK, "-processorpath", processorPath);
  }

  static String[] ecj(String processorPath, String... options) {
    return command(
        options,
        tool("java"),
        QUICK,
        "-cp",
        path(jars("ecj-.*"), processorPath),
        "org.eclipse.jdt.internal.compiler.batch.Main",
        "-17",
        "-warn:-unusedImport",
        "-processorpath",
        processorPath);
  }

  /** Returns the newer JDK's version, such as 25. */
  static int newerFeature() throws IOException {
    Properties release = new Properties();
    try (Reader in = Files.newBufferedReader(newerJdk().resolve("release"))) {
      release.load(in);
    }
    return Runtime.Version.parse(release.getProperty("JAVA_VERSION").replace("\"", "")).feature();
  }

  /** Returns the jars on the tests' class path whose names match. */
  static String jars(String pattern) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> Path.of(entry).getFileName().toString().matches(pattern))
        .collect(Collectors.joining(File.pathSeparator));
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  private static Path newerJdk() {
    String home = System.getProperty("structwright.newerJdk");
    assumeTrue(home != null, "structwright.newerJdk is not set");
    return Path.of(home);
  }

  private static String[] command(String[] options, String... start) {
    return Stream.concat(Stream.of(start), Stream.of(options)).toArray(String[]::new);
  }
}
