package dev.structwright.tests.toolchain;

import static dev.structwright.tests.toolchain.Compilers.OURS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Command;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.nio.file.Path;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("toolchain")
class LombokTest {
  private static final String LOMBOK = Compilers.jars("lombok-.*");

  @TempDir Path folder;

  private static String processorPath(boolean lombokFirst) {
    return lombokFirst ? Compilers.path(LOMBOK, OURS) : Compilers.path(OURS, LOMBOK);
  }

  private void assertEachUsesTheOthersCode(String[] compiler) throws Exception {
    Javac build =
        new Javac(folder)
            .source("app.Bean", "@lombok.experimental.FieldNameConstants class Bean { int count; }")
            .source(
                "app.App",
                """
                @SparkSchema @lombok.Builder @lombok.With
                record App(@lombok.NonNull String a, @Name(Bean.Fields.count) int b, @lombok.NonNull String[] c) {
                  static int use() { return AppSchema.lens().b().get(App.builder().a("x").build().withB(1)); }
                }
                """);
    Command result = build.run(compiler);
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(Compiled.load(build).schema(Library.SCHEMA).nested())
        .isEqualTo(
            StructType.fromDDL("a string not null, count int not null, c array<string> not null"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void worksOnEitherSide(boolean lombokFirst) throws Exception {
    assertEachUsesTheOthersCode(Compilers.javac(processorPath(lombokFirst)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void worksOnEitherSideOnANewerJdk(boolean lombokFirst) throws Exception {
    assertEachUsesTheOthersCode(
        Compilers.newerJavac(processorPath(lombokFirst), "--release", "17"));
  }

  @Test
  void runsAfterUsWhereOnlyAMethodUsesIt() throws Exception {
    Javac build =
        new Javac(folder)
            .source(
                "app.App",
                "@SparkSchema record App(String a) { int size() { lombok.val text = a; return text.length(); } }");
    assertThat(build.run(Compilers.javac(processorPath(false)))).isEqualTo(new Command(0, ""));
  }
}
