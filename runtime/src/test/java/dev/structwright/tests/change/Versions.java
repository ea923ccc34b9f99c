package dev.structwright.tests.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.record.RecordSchema;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Many versions of a record called {@code Root}, which one run of javac compiles. */
final class Versions {

  private final Map<String, String> classNames = new HashMap<>();
  private final Compiled compiled;

  /** Takes the declarations of each version, which start with that of {@code Root}. */
  Versions(Path folder, Stream<String> versions) {
    Javac javac = new Javac(folder);
    for (String version : versions.distinct().toList()) {
      String name = "Version" + classNames.size();
      classNames.put(version, name);
      javac.source(
          name,
          "import java.math.*; import java.time.*; @NullMarked class %s { @SparkSchema %s }"
              .formatted(name, version));
    }
    assertThat(javac.compile()).isEmpty();
    compiled = Compiled.load(javac);
  }

  RecordSchema<Object> schema(String version) {
    return compiled.schema(classNames.get(version) + "_RootSchema");
  }

  /** Runs {@code test} where Spark's tasks can load the records. */
  void run(Runnable test) {
    compiled.run(test);
  }
}
