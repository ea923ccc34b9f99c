package dev.structwright.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static final Pattern IMPORT =
      Pattern.compile("^import (?:static )?(dev\\.structwright[a-z.]*)\\.[A-Z]", Pattern.MULTILINE);

  @ParameterizedTest
  @ValueSource(strings = {"runtime/src/main/java", "processor/src/main/java"})
  void hasNoCycleOfPackages(String sources) throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Path file : Repository.files(sources, ".java")) {
      String name =
          Repository.ROOT
              .resolve(sources)
              .relativize(file.getParent())
              .toString()
              .replace(File.separatorChar, '.');
      Set<String> used = uses.computeIfAbsent(name, key -> new TreeSet<>());
      IMPORT
          .matcher(Files.readString(file))
          .results()
          .map(found -> found.group(1))
          .filter(other -> !other.equals(name))
          .forEach(used::add);
    }
    assertThat(uses).hasSizeGreaterThan(3);
    // Takes away the packages that use none of those left, until only cycles remain.
    boolean removed = true;
    while (removed) {
      Set<String> left = Set.copyOf(uses.keySet());
      removed = uses.values().removeIf(used -> Collections.disjoint(used, left));
    }
    assertThat(uses).isEmpty();
  }
}
