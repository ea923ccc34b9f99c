package dev.structwright.tests.toolchain;

import static dev.structwright.tests.toolchain.Compilers.OURS;
import static dev.structwright.tests.toolchain.Compilers.ecj;
import static dev.structwright.tests.toolchain.Compilers.javac;
import static dev.structwright.tests.toolchain.Compilers.newerJavac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.testing.Command;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compilers in JVMs of their own, which find the processors by themselves. */
@Tag("toolchain")
class CompilersTest {
  @TempDir static Path shared;
  @TempDir Path folder;

  private static Javac expected;

  @BeforeAll
  static void buildWithJavac() throws IOException {
    expected = Library.addApp(Library.addLibrary(new Javac(shared)));
    assertThat(expected.compile()).isEmpty();
  }

  private void assertSameOutput(String... compiler) throws Exception {
    Javac whole = Library.addApp(Library.addLibrary(new Javac(folder.resolve("whole"))));
    assertThat(whole.run(compiler)).isEqualTo(new Command(0, ""));
    assertThat(whole.generated(Library.SCHEMA)).isEqualTo(expected.generated(Library.SCHEMA));
    assertThat(Compiled.load(whole).schema(Library.SCHEMA).encode())
        .isEqualTo(Compiled.load(expected).schema(Library.SCHEMA).encode());

    Javac alone = Library.addApp(new Javac(folder.resolve("alone")));
    // Build tools remove a changed source's old output first, and ECJ insists on it.
    try (Stream<Path> old = Files.list(whole.out().resolve("app"))) {
      assertThat(old).allMatch(file -> file.toFile().delete());
    }
    Files.delete(whole.out().resolve("lib/PartSchema.java"));
    Files.delete(whole.out().resolve("lib/shop/Sale_OwnSchema.java"));
    alone.library(whole.out());
    assertThat(alone.run(compiler)).isEqualTo(new Command(0, ""));
    assertThat(alone.generated(Library.SCHEMA)).isEqualTo(expected.generated(Library.SCHEMA));
  }

  @Test
  void runsOnANewerJdkWithoutWarnings() throws Exception {
    assertSameOutput(
        newerJavac(OURS, "--release", "17", "-Xlint:all,-path,-processing", "-Werror"));
  }

  @Test
  void runsUnderEcj() throws Exception {
    assertSameOutput(ecj(OURS));
  }

  @Test
  void refusesARecordInACompactSourceFile() throws Exception {
    String[] javac = newerJavac(OURS);
    assumeTrue(Compilers.newerFeature() >= 25, "that JDK has no compact source files");
    Javac build =
        new Javac(folder)
            .source(
                "Script",
                """
                @SparkSchema record Top(int a) {}
                class Outer { @SparkSchema record Inner(int a) {} }
                void main() {}
                """);
    assertThat(build.run(javac).output())
        .contains(
            "Script.java:2: error: [structwright:compact-source-file] Top is in",
            "Script.java:3: error: [structwright:compact-source-file] Inner is in",
            "2 errors");
  }

  @Test
  void leavesNoAnnotationUnclaimed() throws Exception {
    Javac build =
        new Javac(folder)
            .source("app.App", "@SparkSchema record App(@Name(\"b\") @Required String a) {}");
    assertThat(build.run(javac(OURS, "-Xlint:all,-path", "-Werror"))).isEqualTo(new Command(0, ""));
  }

  @Test
  void refusesInputPastTheLimitsInASmallHeap() throws Exception {
    String chain =
        IntStream.range(1, 101)
            .mapToObj(i -> "record L%d(L%d next) {}".formatted(i, i + 1))
            .collect(Collectors.joining());
    Javac build =
        new Javac(folder)
            .source(
                "app.App",
                """
            @SparkSchema record Huge(@Flatten(times = 1_000_000) List<String> a) {}
            @SparkSchema record Product(@Flatten(times = 2_000_000_000) List<Factor> a) {}
            record Factor(@Flatten(times = 200) List<String> a) {}
            @SparkSchema\s"""
                    + chain
                    + "record L101(int n) {}");
    Command result = build.run(javac(OURS, "-J-Xmx512m"));
    assertThat(result.output())
        .contains(
            "Huge.a: this makes 1,000,000 columns",
            "Product.a: this makes 400,000,000,000 columns",
            "100 levels",
            "3 errors");
  }
}
