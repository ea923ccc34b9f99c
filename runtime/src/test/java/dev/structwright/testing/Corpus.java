package dev.structwright.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The public files with known answers, which are kept outside the project. */
public final class Corpus {
  private Corpus() {}

  /** Returns one of the files, or skips the test if {@code structwright.corpus} is not set. */
  public static Path corpusFile(String name) {
    String folder = System.getProperty("structwright.corpus");
    assumeTrue(folder != null, "structwright.corpus is not set");
    return Path.of(folder, name);
  }
}
