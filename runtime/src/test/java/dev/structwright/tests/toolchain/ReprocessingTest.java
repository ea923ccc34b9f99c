package dev.structwright.tests.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.processor.LocalRecordProcessor;
import dev.structwright.processor.SchemaProcessor;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * An incremental build hands processors a compiled record, when one that it reaches has changed.
 */
@Tag("toolchain")
class ReprocessingTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static Javac clean;

  @BeforeAll
  static void buildFromSource() throws IOException {
    clean = Library.addApp(Library.addLibrary(new Javac(shared)));
    assertThat(clean.compile()).isEmpty();
  }

  private static Javac behind(Wrapper wrapper, Javac build) {
    build.processor(wrapper.around(new LocalRecordProcessor()));
    build.processor(wrapper.around(new SchemaProcessor()));
    return build;
  }

  @ParameterizedTest
  @EnumSource
  void givesACompiledRecordTheColumnsOfItsSource(Wrapper wrapper) throws IOException {
    Javac again = behind(wrapper, new Javac(folder));
    try (Stream<Path> files = Files.walk(clean.out())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.getFileName().toString().contains("Schema")) {
          Path copy = again.out().resolve(clean.out().relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    again.library(again.out());
    again.reprocess("lib.Part");
    again.reprocess("app.App");
    assertThat(again.compile()).isEmpty();
    for (String schema : List.of("lib.PartSchema", Library.SCHEMA)) {
      assertThat(again.generated(schema)).isEqualTo(clean.generated(schema));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DELEGATE", "PROXY"})
  void givesASourceTheColumnsThatItHasWithoutAWrapper(Wrapper wrapper) throws IOException {
    Javac build = behind(wrapper, Library.addApp(Library.addLibrary(new Javac(folder))));
    assertThat(build.compile()).isEmpty();
    assertThat(build.generated(Library.SCHEMA)).isEqualTo(clean.generated(Library.SCHEMA));
  }

  @Test
  void readsAChangedSourceRatherThanItsOldClassFile() throws IOException {
    String record = "@SparkSchema(nonNull = true) record App(%s String a) {}";
    assertThat(new Javac(folder).source("app.App", record.formatted("@Nullable")).compile())
        .isEmpty();
    Javac changed = behind(Wrapper.DELEGATE, new Javac(folder));
    assertThat(changed.source("app.App", record.formatted("")).compile()).isEmpty();
    assertThat(Compiled.load(changed).schema(Library.SCHEMA).nested().toDDL())
        .isEqualTo("a STRING NOT NULL");
  }

  @Test
  void refusesALocalRecordBehindAWrapper() throws IOException {
    Javac build = behind(Wrapper.DELEGATE, new Javac(folder));
    build.source("app.App", "class App { void run() { @SparkSchema record Local(int a) {} } }");
    assertThat(build.compile())
        .singleElement()
        .asString()
        .startsWith("App.java:2 [structwright:local-record]");
  }
}
