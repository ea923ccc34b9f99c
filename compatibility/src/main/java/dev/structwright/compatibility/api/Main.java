package dev.structwright.compatibility.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import javassist.NotFoundException;

/**
 * Prints every break and fails if there is one. The arguments are the release's jars and class
 * path, the same two for the working tree, and a folder of classes that the release compiled.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, NotFoundException {
    Build released = Build.of(args[0], args[1]);
    Links links = Links.of(Path.of(args[4]), released);
    Set<String> breaks = Breaks.between(released, Build.of(args[2], args[3]), links);
    breaks.forEach(System.err::println);
    System.exit(breaks.isEmpty() ? 0 : 1);
  }
}
