package dev.structwright.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.structwright.testing.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  private static final String SUPPORT =
      """
      record Foo(int a) {}
      record Nothing() {}
      record Box<T>(T value) {}
      enum Size { S, M }
      @interface Nullable {}
      sealed interface Mixed { record A(int a) implements Mixed {} final class B implements Mixed {} }
      sealed interface Twins { interface L { record Item(int a) implements Twins {} } interface R { record Item(int a) implements Twins {} } }
      class Text implements Converter<UUID, String> {
        public String toColumn(UUID v) { return ""; } public UUID fromColumn(String c) { return null; } }
      class Needy extends Text { Needy(int n) {} }
      class Throwing extends Text { Throwing() throws Exception {} }
      abstract class Partial extends Text {}
      class Outer { class Inner extends Text {} }
      class ToObject implements Converter<UUID, Object> {
        public Object toColumn(UUID v) { return v; } public UUID fromColumn(Object c) { return null; } }
      """;

  @TempDir Path folder;

  /**
   * Puts the package and the imports on the source's first line, so that its lines keep their
   * numbers.
   */
  private Javac inShop(String source) {
    return new Javac(folder)
        .file(
            "shop.Source",
            "package shop; import dev.structwright.annotations.*; import java.util.*; import java.math.*; "
                + source);
  }

  /** Runs the processors alone, and returns each error as its line and its message. */
  private static List<String> errors(Javac javac) {
    return javac.diagnostics("-proc:only").stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> error.getLineNumber() + " " + error.getMessage(Locale.ROOT))
        .toList();
  }

  static Stream<Arguments> badComponents() {
    return Stream.of(
        arguments("Object x", "unsupported-type", "@Convert"),
        arguments("Date x", "unsupported-type", "Instant"),
        arguments("ArrayList<String> x", "unsupported-type", "declare it as List"),
        arguments("Map<String, List<Thread>> x", "unsupported-type", "java.lang.Thread"),
        arguments("Box<Object> x", "unsupported-type", "java.lang.Object"),
        arguments("Optional<Optional<String>> x", "unsupported-type", "must not be an Optional"),
        arguments("Map<OptionalInt, String> x", "unsupported-type", "a map's key"),
        arguments("Mixed x", "unsupported-type", "the case B of Mixed is not a record"),
        arguments("List x", "raw-type", "List is a raw type"),
        arguments("List<Box> x", "raw-type", "Box is a raw type"),
        arguments("List<? extends Foo> x", "wildcard-type", "? extends shop.Foo"),
        arguments("Box<?> x", "wildcard-type", "?"),
        arguments("List<Subject> x", "cycle", "Subject.x -> Subject"),
        arguments("@Required @Nullable String x", "nullability", "both"),
        arguments("@Flatten int x", "flatten-type", "int cannot"),
        arguments("@Flatten(times = 2) byte[] x", "flatten-type", "byte[] cannot"),
        arguments("@Flatten(times = 2) Set<Foo> x", "flatten-type", "cannot be flattened"),
        arguments("@Flatten Nothing x", "flatten-type", "no components"),
        arguments(
            "@Flatten(keys = \"1\") Map<Integer, Foo> x", "flatten-type", "String or enum keys"),
        arguments("@Flatten(times = 2) Foo x", "flatten-options", "neither"),
        arguments("@Flatten List<Foo> x", "flatten-options", "at least 1"),
        arguments("@Flatten(times = -1) List<Foo> x", "flatten-options", "at least 1"),
        arguments("@Flatten(times = 1, keys = \"a\") List<Foo> x", "flatten-options", "no keys"),
        arguments("@Flatten Map<String, Foo> x", "flatten-options", "at least one key"),
        arguments(
            "@Flatten(times = 1, keys = \"a\") Map<String, Foo> x", "flatten-options", "no times"),
        arguments("@Flatten(keys = {\"a\", \"a\"}) Map<String, Foo> x", "flatten-options", "twice"),
        arguments("@Flatten(keys = \"L\") Map<Size, Foo> x", "flatten-options", "[S, M]"),
        arguments(
            "@Flatten(prefix = \"p\", omitPrefix = true) Foo x", "flatten-options", "exclude"),
        arguments("@Name(\"a\") int x", "duplicate-column", "Subject.a"),
        arguments("int A", "duplicate-column", "letter case"),
        arguments("@Flatten(omitPrefix = true) Foo x", "duplicate-column", "\"a\" of Subject.a"),
        arguments(
            "@Flatten(keys = {\"k\", \"K\"}) Map<String, Foo> x", "duplicate-column", "x.K.a"),
        arguments("@Formerly({}) int x", "formerly", "no name"),
        arguments("@Formerly(\"A\") int x", "formerly", "Subject.a"),
        arguments("@Formerly(\"x\") int x", "formerly", "\"x\""),
        arguments("@Formerly({\"b\", \"b\"}) int x", "formerly", "\"b\""),
        arguments("@Formerly(\"a\") @Flatten Foo x", "formerly", "Subject.a"),
        arguments("@WhenMissing(\"one\") int x", "when-missing", "\"one\" is not"),
        arguments("@WhenMissing(\"128\") byte x", "when-missing", "\"128\" is not"),
        arguments("@WhenMissing(\"1e99\") float x", "when-missing", "\"1e99\" is not"),
        arguments(
            "@WhenMissing(\"0.123\") @Precision(value = 5, scale = 2) BigDecimal x",
            "when-missing",
            "decimal(5,2)"),
        arguments("@WhenMissing(\"L\") Size x", "when-missing", "[S, M]"),
        arguments(
            "@WhenMissing(\"2024-01-31T10:00\") java.time.Instant x", "when-missing", "offset"),
        arguments("@WhenMissing(\"[1,\") List<Integer> x", "when-missing", "in @WhenMissing"),
        arguments("@WhenMissing(\"null\") Foo x", "when-missing", "null stands where"),
        arguments("@WhenMissing(\"{}\") Foo x", "when-missing", "has no value"),
        arguments("@WhenMissing(\"{\\\"b\\\": 1}\") Foo x", "when-missing", "no column \"b\""),
        arguments(
            "@WhenMissing(\"[1]\") @Flatten(times = 2) List<Integer> x",
            "when-missing",
            "must be empty"),
        arguments("@WhenMissing(\"a\") @Nullable String x", "nullability", "makes it non-null"),
        arguments("@WhenMissing(\"a\") Optional<String> x", "nullability", "Optional"),
        arguments("@WhenMissing(\"en_US\") Locale x", "when-missing", "\"en_US\" is not"),
        arguments("@WhenMissing(\"EURO\") Currency x", "when-missing", "\"EURO\" is not"),
        arguments("@WhenMissing(\"a b\") java.net.URI x", "when-missing", "\"a b\" is not"),
        arguments("@WhenMissing(\"1000000000\") java.time.Year x", "when-missing", "is not"),
        arguments(
            "@WhenMissing(\"2024-01-31T10:00\") java.time.ZonedDateTime x",
            "when-missing",
            "offset"),
        arguments("Twins x", "duplicate-column", "\"Item\""),
        arguments("@Meta(value = \"v\") int x", "meta", "no key"),
        arguments("@Meta(key = \"k\") int x", "meta", "no value"),
        arguments(
            "@Meta(key = \"k\", value = \"\", longValue = 0) int x", "meta", "value and longValue"),
        arguments("@Meta(key = \"k\", doubleValue = 0.0 / 0) int x", "meta", "NaN"),
        arguments("@Meta(key = \"comment\", longValue = 1) int x", "meta", "must be text"),
        arguments("@Meta(key = \"k\", json = \"{}\") int x", "meta", "beside"),
        arguments(
            "@Meta(key = \"k\", value = \"v\") @Meta(json = \"{\\\"\\\\u006b\\\": 1}\") int x",
            "meta",
            "\"k\" is given twice"),
        arguments(json("[]"), "meta", "'{' at position 1"),
        arguments(json("{'k': 1,}"), "meta", "position 9"),
        arguments(json("{'k': 1} x"), "meta", "nothing more"),
        arguments(json("{'k': 01}"), "meta", "Leading zeroes not allowed at position 8"),
        arguments(json(""), "meta", "'{' at position 1"),
        arguments(json("{} {}"), "meta", "nothing more at position 4"),
        arguments(json("{'k': NaN}"), "meta", "'NaN' at position"),
        arguments(json("{'k': +1}"), "meta", "plus signs at position"),
        arguments(json("{/* why */}"), "meta", "comment? at position 2"),
        arguments(json("{'k': [1"), "meta", "for Array at position 9"),
        arguments(json("{'k': [1}"), "meta", "expected ']' at position 9"),
        arguments(json("{'k': '\\\\x'}"), "meta", "escape 'x'"),
        arguments(json("{'k': [null]}"), "meta", "an array of only"),
        arguments(json("{'k': 1e999}"), "meta", "fits a double at position 7"),
        arguments(json("{'k':".repeat(101) + "1" + "}".repeat(101)), "meta", "at most 100 levels"),
        arguments(json("{'k': 'open}"), "meta", "closing quote"),
        arguments(json("{'k': {'a': 1, 'a': 2}}"), "meta", "not given before"),
        arguments(json("{'k': [1, 2.5]}"), "meta", "an array of only"),
        arguments(json("{'k': [[1]]}"), "meta", "an array of only"),
        arguments(json("{'k': 9223372036854775808}"), "meta", "fits a long"),
        arguments("@Precision(39) BigDecimal x", "precision", "decimal(39,0)"),
        arguments(
            "@Precision(value = 2, scale = 3) List<BigDecimal> x", "precision", "decimal(2,3)"),
        arguments("@Precision(5) double x", "precision", "double is neither"),
        arguments(
            "@Convert(Text.class) String x",
            "converter",
            "converts java.util.UUID, but the component is java.lang.String"),
        arguments("@Convert(Needy.class) UUID x", "converter", "no constructor"),
        arguments("@Convert(Throwing.class) UUID x", "converter", "checked exception"),
        arguments("@Convert(Partial.class) UUID x", "converter", "not a concrete class"),
        arguments("@Convert(Outer.Inner.class) UUID x", "converter", "static"),
        arguments("@Convert(ToObject.class) UUID x", "unsupported-type", "java.lang.Object"),
        arguments("@Flatten(times = 1_000_000) List<Foo> x", "limit", "20,000"),
        arguments("@Flatten(times = 20_000) int[] x", "limit", "20,001"),
        arguments("int" + "[]".repeat(100) + " x", "limit", "100 levels"));
  }

  private static String json(String text) {
    return "@Meta(json = \"" + text.replace("'", "\\\"") + "\") int x";
  }

  @ParameterizedTest
  @MethodSource("badComponents")
  void standsOnTheComponent(String component, String tag, String detail) {
    Javac javac =
        inShop("@SparkSchema record Subject(int a,\n" + component + ",\nint z) {}\n" + SUPPORT);
    assertThat(errors(javac))
        .singleElement()
        .asString()
        .startsWith("2 [structwright:" + tag + "] Subject.")
        .contains(detail);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " {} ",
        "{'a': [true, false], 'b': [], 'c': null, 'd': [{'a': 1}, {'a': 'x'}]}",
        "{'a': [-9223372036854775808, 9223372036854775807], 'b': [1e308, 0.5]}"
      })
  void takesJsonThatSparksMetadataHolds(String text) {
    // The runtime is looked for only once a record has no fault.
    assertThat(errors(inShop("@SparkSchema record A(" + json(text) + ") {}")))
        .singleElement()
        .asString()
        .startsWith("1 [structwright:missing-runtime]");
  }

  static Stream<Arguments> badDeclarations() {
    return Stream.of(
        arguments("\n@SparkSchema class A {}", "not-a-record"),
        arguments("\n@SparkSchema enum A {}", "not-a-record"),
        arguments(
            "enum E { @Fallback X, @Fallback Y } @SparkSchema record A(\nE e) {}", "fallback"),
        arguments("class O {\n@Fallback static int x; }", "fallback"),
        arguments("\n@Scalar record S() {}", "scalar"),
        arguments("\n@Scalar class S {}", "scalar"),
        arguments(
            "@SparkSchema record A(S s, List<S> more) {}\n@Scalar record S(int a, int b) {}",
            "scalar"),
        arguments("\n@Scalar record S(@Name(\"b\") int a) {}", "scalar"),
        arguments(
            "@SparkSchema record A(S s) {} @Scalar record S(\nOptional<String> a) {}", "scalar"),
        arguments(
            "@SparkSchema record A(\nE e) {} sealed interface E {} @Scalar record S(boolean a) implements E {}",
            "scalar"),
        arguments("@SparkSchema record A(S s) {} @Scalar record S(\nList<S> all) {}", "cycle"),
        arguments("\n@SparkSchema record A() {}", "empty-record"),
        arguments("class O {\n@SparkSchema private record A(int a) {} }", "inaccessible"),
        arguments(
            "class O { private static class P {\n@SparkSchema record A(int a) {} } }",
            "inaccessible"),
        arguments(
            "class O { private enum P {} @SparkSchema record A(\nList<P> a) {} }", "inaccessible"),
        arguments("class O { void m() {\n@SparkSchema record A(int a) {} } }", "local-record"),
        arguments(
            "class O { Object o = new Object() {\n@dev.structwright.annotations.SparkSchema record A(int a) {} }; }",
            "local-record"),
        arguments("@SparkSchema record A<T>(int a,\nList<T> b) {}", "unbound-type-variable"),
        arguments("\n@SparkSchema record A<T>(int a) {}", "unbound-type-variable"),
        arguments(
            "@SparkSchema record A(N<String> n) {} record N<T>(\nN<List<T>> next) {}", "cycle"),
        arguments(
            "@SparkSchema record A(E e) {} sealed interface E {} record Not(\nE inner) implements E {}",
            "cycle"));
  }

  @ParameterizedTest
  @MethodSource("badDeclarations")
  void standsOnTheDeclaration(String source, String tag) {
    assertThat(errors(inShop(source)))
        .singleElement()
        .asString()
        .startsWith("2 [structwright:" + tag + "] ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Text.class, Same.class | @SparkSchema record A(int a) {} @SparkSchema record B(UUID b) {} | duplicate-converter | Text and Same both convert java.util.UUID",
        "Text.class, Same.class | record A(int a) {} | duplicate-converter | Text and Same both convert java.util.UUID",
        "Needy.class | @SparkSchema record A(int a) {} | converter | Needy has no constructor"
      })
  void reportsAFaultOfThePackageOnceAndOnIt(
      String converters, String records, String tag, String detail) {
    Javac javac =
        inShop(records + " class Same extends Text {}" + SUPPORT)
            .file(
                "shop.package-info",
                "\n@dev.structwright.annotations.SparkDefaults(converters = {"
                    + converters
                    + "}) package shop;");
    assertThat(errors(javac))
        .singleElement()
        .asString()
        .startsWith("2 [structwright:" + tag + "] package-info: ")
        .contains(detail);
  }

  @Test
  void showsTheWholeCycle() {
    assertThat(
            errors(
                inShop(
                    "@SparkSchema record Top(A a) {} record A(Map<String, B> b) {} record B(Optional<A> a) {}")))
        .singleElement()
        .asString()
        .contains(": A.b -> B.a -> A.");
  }

  @Test
  void saysWhenTheRuntimeIsMissingInsteadOfFailingInGeneratedCode() {
    assertThat(
            errors(
                inShop("@SparkSchema record A(Box<Box<Box<String>>> b) {} record Box<T>(T v) {}")))
        .singleElement()
        .asString()
        .startsWith("1 [structwright:missing-runtime]");
  }

  @Test
  void reportsEveryProblemInOneRunAndEachOnce() {
    Javac javac =
        inShop(
            """
            @SparkSchema record A(Object a,
                @Meta @Precision(0) List b,
                Shared c) {}
            @SparkSchema record B(Shared c) {}
            record Shared(Thread t) {}
            class O { void m() { @SparkSchema record L(int a) {} } }
            """);
    assertThat(errors(javac))
        .extracting(
            error -> error.substring(0, error.indexOf(']') + 1).replace("structwright:", ""))
        .containsExactlyInAnyOrder(
            "1 [unsupported-type]",
            "2 [meta]",
            "2 [raw-type]",
            "5 [unsupported-type]",
            "6 [local-record]");
  }

  @Test
  void reportsATypeThatNeverAppears() {
    assertThat(
            errors(
                inShop("@SparkSchema record A(\nList<Missing> a,\n@Convert(Gone.class) int b) {}")))
        .anyMatch(
            error ->
                error.startsWith("2 [structwright:unresolved-type] A.a")
                    && error.contains("Missing"))
        .anyMatch(error -> error.startsWith("3 [structwright:unresolved-type] A.b"));
  }

  @Test
  void refusesATypeThatTheSchemasPackageCannotSee() {
    Javac javac =
        new Javac(folder)
            .file("a.A", "package a; @dev.structwright.annotations.SparkSchema record A(b.B b) {}")
            .file("b.B", "package b; public record B(\nHidden h) {} record Hidden(int n) {}");
    assertThat(errors(javac))
        .singleElement()
        .asString()
        .startsWith("2 [structwright:inaccessible] B.h: b.Hidden");
  }

  @Test
  void refusesDeepNestingOnTheAnnotatedRecordsComponent() {
    assertThat(errors(inShop(chain(101, "R%d next"))))
        .singleElement()
        .asString()
        .contains("[structwright:limit] R1.next", "100 levels");
    assertThat(errors(inShop(chain(2_000, "R%d next")))).hasSize(1);
  }

  @Test
  void refusesColumnsThatMultiplyWithoutListingThem() {
    assertThat(errors(inShop(chain(40, "@Flatten(times = 2) List<R%d> next"))))
        .singleElement()
        .asString()
        .contains("20,000");
  }

  private static String chain(int length, String link) {
    return IntStream.range(1, length)
        .mapToObj(i -> "record R" + i + "(" + link.formatted(i + 1) + ") {}")
        .collect(Collectors.joining("\n", "@SparkSchema ", "record R" + length + "(int last) {}"));
  }
}
