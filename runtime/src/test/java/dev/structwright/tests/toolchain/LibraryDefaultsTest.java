package dev.structwright.tests.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.processor.SchemaProcessor;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A compiled record keeps its package's defaults, its {@code @Scalar} and Jackson's names. */
@Tag("toolchain")
class LibraryDefaultsTest {
  @TempDir static Path folder;
  private static Javac library;

  @BeforeAll
  static void buildLibrary() {
    library = Library.addLibrary(new Javac(folder.resolve("library")));
    assertThat(library.compile()).isEmpty();
  }

  @Test
  void areReadFromClassFilesInAnyRound() throws IOException {
    Javac app =
        new Javac(folder.resolve("app"))
            .library(library.out())
            .processor(new LateWriter())
            .processor(new SchemaProcessor())
            .source(
                "app.App",
                "@SparkSchema record App(lib.shop.Sale theSale, @com.fasterxml.jackson.annotation.JsonProperty(Late.TEXT) int n) {}");
    assertThat(app.compile()).isEmpty();
    assertThat(Compiled.load(app).schema("app.AppSchema").nested().apply("theSale").dataType())
        .isEqualTo(
            StructType.fromDDL(
                    "sale_id decimal(9,0) not null, sold_by string not null, side_note string")
                .add("drafts", new ArrayType(DataTypes.StringType, false), false)
                .add("boxed", StructType.fromDDL("value string not null"), false)
                .add(
                    "own",
                    StructType.fromDDL("someText string, first int not null, second int not null"),
                    false));
    assertThat(app.generated("app.AppSchema").replaceAll("\\s", ""))
        .contains(
            ".aliases(\"who\",\"by\",\"from\")",
            ".aliases(\"one\")",
            ".aliases(\"two\")",
            ".aliases(\"late\")");
  }

  @Test
  void holdForARecordThatIsCompiledWithoutItsPackageInfo() {
    Javac part =
        new Javac(folder.resolve("part"))
            .library(library.out())
            .source("lib.shop.Later", "@SparkSchema record Later(StringBuilder someText) {}");
    assertThat(part.compile()).isEmpty();
    assertThat(Compiled.load(part).schema("lib.shop.LaterSchema").nested())
        .isEqualTo(StructType.fromDDL("some_text string not null"));
  }

  @Test
  void needNoJacksonOnTheClassPath() throws IOException {
    Javac app =
        new Javac(folder.resolve("bare"))
            .withoutTestClassPath()
            .library(library.out())
            .source("app.App", "@SparkSchema record App(lib.shop.Sale sale) {}");
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.contains("jackson-annotations"))
        .map(Path::of)
        .forEach(app::library);
    assertThat(app.diagnostics()).noneMatch(each -> each.getKind() == Diagnostic.Kind.ERROR);
    assertThat(app.generated("app.AppSchema").replaceAll("\\s", ""))
        .contains(".aliases(\"who\",\"by\",\"from\")");
  }

  @Test
  void aClashingNameIsOnlyANote() {
    Javac app =
        new Javac(folder.resolve("clash"))
            .source(
                "app.App",
                "@SparkSchema record App(int a,\n@com.fasterxml.jackson.annotation.JsonProperty(\"A\") int b) {}");
    assertThat(app.compile("-Werror"))
        .singleElement()
        .asString()
        .startsWith(
            "App.java:3 [structwright:jackson-name] App.b: Jackson's name \"A\" is not read");
    assertThat(app.out().resolve("app/AppSchema.class")).exists();
  }
}
