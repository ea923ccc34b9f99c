package dev.structwright.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** This JVM's class path, in two parts: what a Spark installation has, and what a user brings. */
public final class ClassPath {
  private static final String NOT_SPARK =
      "(structwright|surefire|junit|jqwik|assertj|ecj|lombok|javapoet).*";

  private ClassPath() {}

  /** Returns Spark's jars, and none of ours or the tests'. */
  public static List<Path> spark() {
    return entries().filter(ClassPath::isSpark).toList();
  }

  /** Returns all other jars and folders. */
  public static List<Path> application() {
    return entries().filter(entry -> !isSpark(entry)).toList();
  }

  private static Stream<Path> entries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .filter(Files::exists)
        .distinct();
  }

  private static boolean isSpark(Path entry) {
    return Files.isRegularFile(entry) && !entry.getFileName().toString().matches(NOT_SPARK);
  }
}
