package dev.structwright.tests.toolchain;

import static dev.structwright.testing.Jars.jarOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Command;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("toolchain")
class CaseOrderTest {
  private static final String APP = "@SparkSchema record App(lib.Pay pay) {}";
  private static final String TILL = "import lib.Pay.Cash; class Till { Cash last; }";
  private static final String PAY =
      """
      public sealed interface Pay %s {
        record Voucher(int n) implements Pay {}
        record Card(int n) implements Pay {}
        record Cash(int n) implements Pay {}
      }
      """;

  @TempDir Path folder;

  private static String[] cases(Javac build) throws IOException {
    assertThat(build.compile()).isEmpty();
    return ((StructType) Compiled.load(build).schema(Library.SCHEMA).nested().apply(0).dataType())
        .fieldNames();
  }

  /** Builds the library, which has no schema of its own, into the same folder each time. */
  private Javac library(String permits) throws IOException {
    Javac library =
        new Javac(folder.resolve("library"))
            .source("lib.Till", TILL)
            .source("lib.Pay", PAY.formatted(permits));
    assertThat(library.compile()).isEmpty();
    return library;
  }

  private Javac appOn(Path library) throws IOException {
    Javac app = new Javac(folder.resolve("app")).source("app.App", APP);
    app.library(library);
    return app;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lib.Till lib.Pay app.App",
        "app.App lib.Pay lib.Till",
        "app.App lib.Till lib.Pay"
      })
  void followsTheDeclarationsUnderAnyFileOrder(String files) throws IOException {
    Map<String, String> sources =
        Map.of("lib.Till", TILL, "lib.Pay", PAY.formatted(""), "app.App", APP);
    Javac build = new Javac(folder);
    for (String name : files.split(" ", -1)) {
      build.source(name, sources.get(name));
    }
    assertThat(cases(build)).containsExactly("Voucher", "Card", "Cash");
  }

  @Test
  void followsPermitsWhereItIsWritten() throws IOException {
    Javac build =
        new Javac(folder)
            .source("lib.Till", TILL)
            .source("lib.Pay", PAY.formatted("permits Pay.Card, Pay.Cash, Pay.Voucher"))
            .source("app.App", APP);
    assertThat(cases(build)).containsExactly("Card", "Cash", "Voucher");
  }

  @Test
  void putsTheCasesOfAnInnerSealedInterfaceInItsPlace() throws IOException {
    Javac build =
        new Javac(folder)
            .source("app.Till", "import app.App.Coin; import app.App.Deep.Card; class Till {}")
            .source(
                "app.App",
                """
                @SparkSchema record App(Pay pay) {
                  interface Deep { record Voucher() implements Pay {} record Card(int n) implements Pay {} }
                  sealed interface Cash extends Pay {}
                  record Transfer(int n) implements Pay {}
                  record Note(int n) implements Cash {}
                  record Coin(int n) implements Cash {}
                  sealed interface Pay {}
                }
                """);
    assertThat(cases(build)).containsExactly("Voucher", "Card", "Note", "Coin", "Transfer");
  }

  @Test
  void followsTheDeclarationsOfAnInterfaceInAJar() throws IOException {
    Path jar = jarOf(library("").out(), folder.resolve("library.jar"));
    assertThat(cases(appOn(jar))).containsExactly("Voucher", "Card", "Cash");
  }

  @Test
  void followsTheDeclarationsAcrossCompilers() throws Exception {
    Javac library = new Javac(folder.resolve("library")).source("lib.Pay", PAY.formatted(""));
    assertThat(library.run(Compilers.ecj(Compilers.OURS))).isEqualTo(new Command(0, ""));
    Path jar = jarOf(library.out(), folder.resolve("library.jar"));
    assertThat(cases(appOn(jar))).containsExactly("Voucher", "Card", "Cash");

    Javac app = new Javac(folder.resolve("ecj")).source("app.App", APP);
    app.library(jar);
    assertThat(app.run(Compilers.ecj(Compilers.OURS))).isEqualTo(new Command(0, ""));
    assertThat(app.generated(Library.SCHEMA)).isEqualTo(appOn(jar).generated(Library.SCHEMA));
  }

  @Test
  void forgetsTheOrderOfAnEarlierBuild() throws IOException {
    library("");
    // This is the list that javac 17 made for the first build.
    Javac again = library("permits Pay.Cash, Pay.Voucher, Pay.Card");
    assertThat(cases(appOn(again.out()))).containsExactly("Cash", "Voucher", "Card");
  }
}
