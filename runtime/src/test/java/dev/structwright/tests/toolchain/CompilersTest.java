package dev.structwright.tests.toolchain;

import static dev.structwright.testing.Command.tool;
import static dev.structwright.testing.Jars.homeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.testing.Command;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compilers in JVMs of their own, which find the processors by themselves. */
@Tag("toolchain")
class CompilersTest {
  private static final String QUICK = "-XX:TieredStopAtLevel=1";

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Build expected;

  @BeforeAll
  static void buildWithJavac() throws IOException {
    expected = Library.addApp(Library.addLibrary(new Build(shared)));
    assertThat(expected.javac()).isEmpty();
  }

  private static String jars(String pattern) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> Path.of(entry).getFileName().toString().matches(pattern))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String processorPath() {
    return String.join(
        File.pathSeparator,
        homeOf(dev.structwright.processor.SchemaProcessor.class).toString(),
        homeOf(SparkSchema.class).toString(),
        jars("javapoet-.*"));
  }

  private void assertSameOutput(String... compiler) throws Exception {
    Build whole = Library.addApp(Library.addLibrary(new Build(folder.resolve("whole"))));
    assertThat(whole.run(compiler)).isEqualTo(new Command(0, ""));
    assertThat(whole.generated(Library.SCHEMA)).isEqualTo(expected.generated(Library.SCHEMA));
    assertThat(whole.schema(Library.SCHEMA).encode())
        .isEqualTo(expected.schema(Library.SCHEMA).encode());

    Build alone = Library.addApp(new Build(folder.resolve("alone")));
    // Build tools remove a changed source's old output first, and ECJ insists on it.
    try (Stream<Path> old = Files.list(whole.out.resolve("app"))) {
      assertThat(old).allMatch(file -> file.toFile().delete());
    }
    Files.delete(whole.out.resolve("lib/PartSchema.java"));
    alone.classPath.add(whole.out);
    assertThat(alone.run(compiler)).isEqualTo(new Command(0, ""));
    assertThat(alone.generated(Library.SCHEMA)).isEqualTo(expected.generated(Library.SCHEMA));
  }

  @Test
  void runsOnANewerJdkWithoutWarnings() throws Exception {
    String home = System.getProperty("structwright.newerJdk");
    assumeTrue(home != null, "structwright.newerJdk is not set");
    assertSameOutput(
        Path.of(home, "bin", "javac").toString(),
        "-J" + QUICK,
        "--release",
        "17",
        "-Xlint:all,-path,-processing",
        "-Werror",
        "-processorpath",
        processorPath());
  }

  @Test
  void runsUnderEcj() throws Exception {
    assertSameOutput(
        tool("java"),
        QUICK,
        "-cp",
        jars("ecj-.*") + File.pathSeparator + processorPath(),
        "org.eclipse.jdt.internal.compiler.batch.Main",
        "-17",
        "-warn:-unusedImport",
        "-processorpath",
        processorPath());
  }

  @Test
  void leavesNoAnnotationUnclaimed() throws Exception {
    Build build =
        new Build(folder)
            .source("app.App", "@SparkSchema record App(@Name(\"b\") @Required String a) {}");
    assertThat(
            build.run(
                tool("javac"),
                "-J" + QUICK,
                "-Xlint:all,-path",
                "-Werror",
                "-processorpath",
                processorPath()))
        .isEqualTo(new Command(0, ""));
  }

  @Test
  void runsBesideLombok() throws Exception {
    Build build =
        new Build(folder)
            .source(
                "app.App",
                """
            @SparkSchema @lombok.Builder @lombok.With record App(@lombok.NonNull String a, int b) {
              static int use() { return AppSchema.lens().b().get(App.builder().a("x").build().withB(1)); }
            }
            """);
    assertThat(
            build
                .run(
                    tool("javac"),
                    "-J" + QUICK,
                    "-processorpath",
                    processorPath() + File.pathSeparator + jars("lombok-.*"))
                .status())
        .isZero();
    assertThat(build.schema(Library.SCHEMA).nested())
        .isEqualTo(StructType.fromDDL("a string not null, b int not null"));
  }

  @Test
  void refusesInputPastTheLimitsInASmallHeap() throws Exception {
    String chain =
        IntStream.range(1, 101)
            .mapToObj(i -> "record L%d(L%d next) {}".formatted(i, i + 1))
            .collect(Collectors.joining());
    Build build =
        new Build(folder)
            .source(
                "app.App",
                """
            @SparkSchema record Huge(@Flatten(times = 1_000_000) List<String> a) {}
            @SparkSchema record Product(@Flatten(times = 2_000_000_000) List<Factor> a) {}
            record Factor(@Flatten(times = 200) List<String> a) {}
            @SparkSchema\s"""
                    + chain
                    + "record L101(int n) {}");
    Command result =
        build.run(tool("javac"), "-J" + QUICK, "-J-Xmx512m", "-processorpath", processorPath());
    assertThat(result.output())
        .contains(
            "Huge.a: this makes 1,000,000 columns",
            "Product.a: this makes 400,000,000,000 columns",
            "100 levels",
            "3 errors");
  }
}
