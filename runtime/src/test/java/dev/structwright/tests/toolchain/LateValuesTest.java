package dev.structwright.tests.toolchain;

import static dev.structwright.testing.Jars.homeOf;
import static dev.structwright.tests.toolchain.Compilers.OURS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.processor.SchemaProcessor;
import dev.structwright.testing.Command;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Annotations that name what {@link LateWriter} has yet to write. */
@Tag("toolchain")
class LateValuesTest {
  private static final String PROCESSORS =
      SchemaProcessor.class.getName() + "," + LateWriter.class.getName();
  private static final String PATH = Compilers.path(OURS, homeOf(LateWriter.class).toString());

  /** Each record has one late value, so that none waits because of another. */
  private static final String RECORDS =
      """
      interface App {
        @SparkSchema record Named(@Name(Late.TEXT) int a) {}
        @SparkSchema record Joined(@Name(Late.TEXT + "_id") int a) {}
        @SparkSchema record Scaled(@Precision(value = 9, scale = Late.TWO) java.math.BigDecimal a) {}
        @SparkSchema record Times(@Flatten(times = Late.TWO) int[] a) implements Choice {}
        @SparkSchema record Keys(@Flatten(keys = {"k", Late.TEXT}) Map<String, Long> a) {}
        @SparkSchema record Bare(@Flatten(times = 1, omitPrefix = Late.YES) int[] a) {}
        @SparkSchema record Once(@Meta(key = "k", doubleValue = Late.HALF) int a) {}
        @SparkSchema record Twice(@Meta.List({@Meta(key = "j", value = ""), @Meta(key = "k", booleanValue = Late.YES)}) int a) {}
        @SparkSchema(nonNull = Late.YES) record Strict(String a) {}
        @SparkSchema(nonNull = true) record Marked(@Late.Nullable String a) {}
        @SparkSchema(nonNull = true) record Within(List<@Late.MonotonicNonNull String> a) {}
        @SparkSchema record Grouped(@javax.validation.constraints.NotNull(groups = Late.Group.class) Long a) {}
        @SparkSchema record Chosen(Choice a) {}
        sealed interface Choice permits Late, Times {}
        @SparkSchema record Outer(Named inner) {}
        @SparkSchema record Literal(@Name("<error>") int a) {}
      }
      """;

  @TempDir Path folder;

  private static StructType flat(Javac build, String record) throws IOException {
    return Compiled.load(build).schema("app.App_" + record + "Schema").encode();
  }

  private static void assertResolved(Javac build) throws IOException {
    assertThat(flat(build, "Named").fieldNames()).containsExactly("late");
    assertThat(flat(build, "Joined").fieldNames()).containsExactly("late_id");
    assertThat(flat(build, "Scaled").catalogString()).isEqualTo("struct<a:decimal(9,2)>");
    assertThat(flat(build, "Times").fieldNames()).containsExactly("a.0", "a.1");
    assertThat(flat(build, "Keys").fieldNames()).containsExactly("a.k", "a.late");
    assertThat(flat(build, "Bare").fieldNames()).containsExactly("0");
    assertThat(flat(build, "Once").apply(0).metadata().getDouble("k")).isEqualTo(0.5);
    assertThat(flat(build, "Twice").apply(0).metadata().getBoolean("k")).isTrue();
    assertThat(flat(build, "Strict").apply(0).nullable()).isFalse();
    assertThat(flat(build, "Marked").apply(0).nullable()).isTrue();
    assertThat(flat(build, "Within").apply(0).dataType())
        .isEqualTo(DataTypes.createArrayType(DataTypes.StringType, true));
    assertThat(flat(build, "Grouped").apply(0).nullable()).isTrue();
    assertThat(((StructType) flat(build, "Chosen").apply(0).dataType()).fieldNames())
        .containsExactly("Late", "Times");
    assertThat(flat(build, "Outer").catalogString()).isEqualTo("struct<inner:struct<late:int>>");
    assertThat(flat(build, "Literal").fieldNames()).containsExactly("<error>");
  }

  private void assertResolvedBy(String[] compiler) throws Exception {
    Javac build = new Javac(folder).source("app.App", RECORDS);
    assertThat(build.run(compiler)).isEqualTo(new Command(0, ""));
    assertResolved(build);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void waitsForAWriterOnEitherSide(boolean writerFirst) throws IOException {
    Javac build = new Javac(folder).source("app.App", RECORDS);
    if (writerFirst) {
      build.processor(new LateWriter()).processor(new SchemaProcessor());
    } else {
      build.processor(new SchemaProcessor()).processor(new LateWriter());
    }
    assertThat(build.compile()).isEmpty();
    assertResolved(build);
  }

  @Test
  void waitsOnANewerJdk() throws Exception {
    assertResolvedBy(Compilers.newerJavac(PATH, "--release", "17", "-processor", PROCESSORS));
  }

  @Test
  void waitsUnderEcj() throws Exception {
    assertResolvedBy(Compilers.ecj(PATH, "-processor", PROCESSORS));
  }

  @Test
  void writesNothingForAValueThatNeverAppears() throws IOException {
    Javac build = new Javac(folder).source("app.App", RECORDS);
    assertThat(build.compile())
        .anyMatch(each -> each.startsWith("App.java:3 [structwright:unresolved-value] Named.a"))
        .anyMatch(each -> each.startsWith("App.java:11 [structwright:unresolved-value] Strict"))
        .anyMatch(each -> each.startsWith("App.java:12 [structwright:unresolved-type] Marked.a"));
    assertThat(build.out().resolve("app").toFile().list())
        .containsExactly("App_LiteralSchema.java");
  }
}
