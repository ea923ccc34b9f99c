package dev.structwright.tests.toolchain;

import static dev.structwright.testing.Jars.homeOf;
import static dev.structwright.testing.Jars.jarOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.processor.SchemaProcessor;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("toolchain")
class ProcessingTest {
  @TempDir static Path shared;
  @TempDir Path folder;

  private static Javac clean;

  @BeforeAll
  static void buildFromSource() throws IOException {
    clean = Library.addApp(Library.addLibrary(new Javac(shared)));
    assertThat(clean.compile()).isEmpty();
  }

  private Javac onLibraryJar() throws IOException {
    Javac library = Library.addLibrary(new Javac(folder.resolve("library")));
    assertThat(library.compile()).isEmpty();
    Javac app = Library.addApp(new Javac(folder.resolve("app")));
    app.library(jarOf(library.out(), folder.resolve("library.jar")));
    return app;
  }

  @Test
  void refusesToOverwriteAClassOfTheUsers() throws IOException {
    Javac build = new Javac(folder).source("a.A", "@SparkSchema record A(int a) {}");
    assertThat(build.source("a.ASchema", "class ASchema {}").compile())
        .singleElement()
        .asString()
        .startsWith("A.java:2 [structwright:name-taken]");
  }

  @Test
  void readsARecordFromAJarAsFromItsSource() throws IOException {
    Javac app = onLibraryJar();
    assertThat(app.compile()).isEmpty();
    assertThat(app.generated(Library.SCHEMA)).isEqualTo(clean.generated(Library.SCHEMA));
    StructType part =
        (StructType) Compiled.load(app).schema(Library.SCHEMA).nested().apply("part").dataType();
    assertThat(Arrays.stream(part.fields()).filter(StructField::nullable).map(StructField::name))
        .containsExactly("note", "absent");
    assertThat(part.apply("tags").dataType())
        .isEqualTo(DataTypes.createArrayType(DataTypes.StringType, true));
  }

  @Test
  void rebuildsOneRecordAloneAsACleanBuildDoes() throws IOException {
    Javac again = Library.addApp(new Javac(folder));
    again.library(clean.out());
    assertThat(again.compile("-sourcepath", "")).isEmpty();
    assertThat(again.generated(Library.SCHEMA)).isEqualTo(clean.generated(Library.SCHEMA));
  }

  @Test
  void choosesNullableAndWarnsWhereTypeAnnotationsCannotBeKnown() throws IOException {
    assumeTrue(Runtime.version().feature() < 22, "this javac shows them");
    Javac app = onLibraryJar();
    app.processor(
        Wrapper.watchingTheFiler(
            (method, arguments) -> {
              if (method.equals("getResource")) {
                throw new UnsupportedOperationException();
              }
            }));
    assertThat(app.compile())
        .isNotEmpty()
        .allMatch(each -> each.startsWith("App.java:2 [structwright:hidden-nullness]"));
    assertThat(
            ((StructType)
                    Compiled.load(app).schema(Library.SCHEMA).nested().apply("part").dataType())
                .apply("note")
                .nullable())
        .isTrue();
  }

  @Test
  void reportsAFaultInAJarOnTheUsersOwnComponent() throws IOException {
    Javac library =
        new Javac(folder.resolve("library"))
            .source("lib.Bad", "public record Bad(Thread thread) {}");
    assertThat(library.compile()).isEmpty();
    Javac app =
        new Javac(folder.resolve("app"))
            .source("app.App", "@SparkSchema record App(int a,\nlib.Bad bad) {}");
    app.library(library.out());
    assertThat(app.compile())
        .singleElement()
        .asString()
        .startsWith("App.java:3 [structwright:unsupported-type] Bad.thread");
  }

  @Test
  void givesEachFileOneOriginatingElementAsGradleAsks() throws IOException {
    Map<String, String> origins = new HashMap<>();
    Javac build = Library.addApp(Library.addLibrary(new Javac(folder)));
    build.processor(
        Wrapper.watchingTheFiler(
            (method, arguments) -> {
              if (method.startsWith("create")) {
                int last = arguments.length - 1;
                origins.put(
                    arguments[last - 1].toString(), Arrays.toString((Element[]) arguments[last]));
              }
            }));
    assertThat(build.compile()).isEmpty();
    assertThat(origins)
        .isEqualTo(
            Map.of(
                "app.AppSchema",
                "[app.App]",
                "lib.PartSchema",
                "[lib.Part]",
                "lib.shop.Sale_OwnSchema",
                "[lib.shop.Sale.Own]",
                "lib/Pay.cases",
                "[lib.Pay]"));
    URL[] ours = {homeOf(SchemaProcessor.class).toUri().toURL()};
    assertThat(
            new URLClassLoader(ours, null)
                .getResourceAsStream("META-INF/gradle/incremental.annotation.processors"))
        .asString(StandardCharsets.UTF_8)
        .contains(
            "dev.structwright.processor.SchemaProcessor,isolating",
            "dev.structwright.processor.LocalRecordProcessor,isolating");
  }

  @Test
  void waitsForATypeThatAnotherProcessorWrites() throws IOException {
    Javac build =
        new Javac(folder).source("app.App", "@SparkSchema record App(List<Late> late) {}");
    build.processor(new LateWriter());
    build.processor(new SchemaProcessor());
    assertThat(build.compile()).isEmpty();
    assertThat(Compiled.load(build).schema(Library.SCHEMA).nested().catalogString())
        .isEqualTo("struct<late:array<struct<n:int>>>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "in.value."})
  void survivesNamesThatCollide(String prefix) throws IOException {
    Javac build = new Javac(folder);
    for (String name :
        List.of(
            "Column",
            "Row",
            "String",
            "Object",
            "Override",
            "Dataset",
            "Component",
            "ValueTypes",
            "Lens",
            "Route",
            "R",
            "AppType",
            "AppLens",
            "Generated",
            "Dollar$Sign")) {
      build.file(
          prefix + name,
          (prefix.isEmpty() ? "" : "package in.value; ") + "record " + name + "(int n) {}");
    }
    build
        .source(
            prefix + "A",
            "class A { record Item(int a) {} @Deprecated(forRemoval = true) record Old(int n) {} }")
        .source(prefix + "B", "class B { record Item(int b) {} }")
        .source(
            prefix + "App",
            """
            @SuppressWarnings("removal") @SparkSchema
            record App(Column get, Row schema, String lens, Object path, Override value, Dataset in, Component out, ValueTypes index,
                Lens route, Route INSTANCE, R r, AppType type, AppLens $L, Generated größe, Dollar$Sign d, A.Item a, B.Item b, A.Old old,
                Beside beside, java.lang.String text) {}
            record Beside(int n) {}
            """);
    // That warning is about any signature that names a second top-level type, and nothing
    // suppresses it.
    assertThat(build.compile("-Xlint:-auxiliaryclass")).isEmpty();
    StructType schema = Compiled.load(build).schema(prefix + "AppSchema").nested();
    assertThat(schema.fieldNames()).hasSize(20).contains("get", "$L", "größe");
    assertThat(
            Stream.of("a", "b", "lens", "text")
                .map(name -> schema.apply(name).dataType().catalogString()))
        .containsExactly("struct<a:int>", "struct<b:int>", "struct<n:int>", "string");
  }

  @Test
  void writesCodeThatGrowsWithTypesAndNamesNothingOfCatalystOrScala() throws IOException {
    String doubling =
        IntStream.range(0, 12)
            .mapToObj(i -> "record L%d(L%d a, L%2$d b) {}".formatted(i, i + 1))
            .collect(Collectors.joining());
    Javac build =
        new Javac(folder)
            .source(
                "app.App",
                "@SparkSchema record App(L0 top) { " + doubling + " record L12(int n) {} }");
    assertThat(build.compile()).isEmpty();
    assertThat(build.generated(Library.SCHEMA).lines().count()).isLessThan(14 * 150);
    assertThat(clean.generated(Library.SCHEMA))
        .doesNotContain("catalyst", "scala.")
        .contains("@Generated(\"dev.structwright.processor.SchemaProcessor\")");
  }
}
