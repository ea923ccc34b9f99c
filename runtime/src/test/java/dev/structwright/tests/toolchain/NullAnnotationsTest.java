package dev.structwright.tests.toolchain;

import static dev.structwright.testing.Jars.jarOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Command;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the real JSR 305 and Bean Validation annotations, which Spark brings along. */
@Tag("toolchain")
class NullAnnotationsTest {
  /**
   * A record with one component.
   *
   * @param nulls for the component and then each level of elements, "?" if nullable and "!" if not
   */
  private record Example(String onRecord, String component, String nulls) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example("", "@NotNull Long", "!"),
          new Example("", "@NotNull(groups = {}) Long", "!"),
          new Example("", "@NotNull(groups = Update.class) Long", "?"),
          new Example("", "@NotNull(groups = {Update.class, Default.class}) Long", "!"),
          new Example("", "@NotNull(groups = Stricter.class) Long", "?"),
          new Example("", "@NotNull(groups = Update.class) @NotNull Long", "!"),
          new Example(
              "", "@NotNull(groups = Update.class) @NotNull(groups = Stricter.class) Long", "?"),
          new Example("", "@NotNull(groups = Update.class) @Nullable Long", "?"),
          new Example("@GroupSequence(Update.class)", "@NotNull(groups = Update.class) Long", "!"),
          new Example("", "@NotNull String[]", "!?"),
          new Example("", "@NotNull String[][]", "!??"),
          new Example("", "List<@NotNull String>", "?!"),
          new Example("", "List<@NotNull(groups = Update.class) String>", "??"),
          new Example("", "@Nonnull String", "!"),
          new Example("", "@Nonnull String[]", "!?"),
          new Example("", "@Nonnull(when = When.ALWAYS) String", "!"),
          new Example("", "@Nonnull(when = When.MAYBE) String", "?"),
          new Example("@NullMarked", "@Nonnull(when = When.UNKNOWN) String", "?"),
          new Example("@NullMarked", "@Nonnull(when = When.NEVER) String", "?"),
          new Example("@NullMarked", "@CheckForNull String", "?"),
          new Example("@NullMarked", "@CheckForNull String[]", "?!"),
          new Example("@NullMarked", "@MonotonicNonNull String", "?"),
          new Example("@NullMarked @NullUnmarked", "String", "?"),
          new Example("", "@NonNull String[]", "?!"),
          new Example("", "@Nullable String @NonNull []", "!?"));

  private static final String LIBRARY =
      """
      import javax.annotation.CheckForNull;
      import javax.annotation.Nonnull;
      import javax.annotation.meta.When;
      import javax.validation.GroupSequence;
      import javax.validation.constraints.NotNull;
      import javax.validation.groups.Default;

      public interface Examples {
        interface Update {}
        interface Stricter extends Default {}
        @interface MonotonicNonNull {}
        %s
      }
      """;

  @TempDir Path folder;

  private static Javac addLibrary(Javac build) throws IOException {
    List<String> records =
        IntStream.range(0, EXAMPLES.size())
            .mapToObj(
                i ->
                    "%s record R%d(%s a) {}"
                        .formatted(EXAMPLES.get(i).onRecord(), i, EXAMPLES.get(i).component()))
            .toList();
    return build.source("lib.Examples", LIBRARY.formatted(String.join("\n", records)));
  }

  private static Javac addApp(Javac build) throws IOException {
    List<String> components =
        IntStream.range(0, EXAMPLES.size()).mapToObj("lib.Examples.R%d r%1$d"::formatted).toList();
    return build.source(
        "app.App", "@SparkSchema record App(" + String.join(", ", components) + ") {}");
  }

  private static void assertMeanings(Javac build) throws IOException {
    StructType app = Compiled.load(build).schema(Library.SCHEMA).nested();
    for (int i = 0; i < EXAMPLES.size(); i++) {
      StructType record = (StructType) app.apply(i).dataType();
      assertThat(nulls(record.apply(0).nullable(), record.apply(0).dataType()))
          .as(EXAMPLES.get(i).toString())
          .isEqualTo(EXAMPLES.get(i).nulls());
    }
  }

  private static String nulls(boolean nullable, DataType type) {
    return (nullable ? "?" : "!")
        + (type instanceof ArrayType array ? nulls(array.containsNull(), array.elementType()) : "");
  }

  @Test
  void meanWhatTheirSpecificationsSay() throws IOException {
    Javac build = addApp(addLibrary(new Javac(folder)));
    assertThat(build.compile()).isEmpty();
    assertMeanings(build);
  }

  @Test
  void meanTheSameInAJar() throws IOException {
    Javac library = addLibrary(new Javac(folder.resolve("library")));
    assertThat(library.compile("-proc:none")).isEmpty();
    Javac app = addApp(new Javac(folder.resolve("app")));
    app.library(jarOf(library.out(), folder.resolve("library.jar")));
    assertThat(app.compile()).isEmpty();
    assertMeanings(app);
  }

  @Test
  void meanTheSameOnANewerJdk() throws Exception {
    assertMeaningsUnder(Compilers.newerJavac(Compilers.OURS, "--release", "17"));
  }

  @Test
  void meanTheSameUnderEcj() throws Exception {
    assertMeaningsUnder(Compilers.ecj(Compilers.OURS));
  }

  private void assertMeaningsUnder(String[] compiler) throws Exception {
    Javac whole = addApp(addLibrary(new Javac(folder.resolve("whole"))));
    assertThat(whole.run(compiler)).isEqualTo(new Command(0, ""));
    assertMeanings(whole);

    Javac library = addLibrary(new Javac(folder.resolve("library")));
    assertThat(library.compile("-proc:none")).isEmpty();
    Javac app = addApp(new Javac(folder.resolve("app")));
    app.library(jarOf(library.out(), folder.resolve("library.jar")));
    assertThat(app.run(compiler)).isEqualTo(new Command(0, ""));
    assertMeanings(app);
  }
}
