package dev.structwright.tests.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.SchemaHistory;
import dev.structwright.testing.Refusals;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One example of each kind of change. Spark confirms every verdict on data that the old record
 * wrote.
 */
class HistoryChangesTest {
  /** A change that passes has no path and no words. */
  record Change(String name, String before, String after, String path, String words) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Versions versions;

  static Stream<Change> changes() {
    return Stream.of(
        passes(
            "a dropped, a widened and an added nullable column",
            "record Root(int a, @Nullable Integer b) {}",
            "record Root(long a, @Nullable String c) {}"),
        refused(
            "an added non-null column",
            "record Root(int a) {}",
            "record Root(int a, int b) {}",
            "b",
            "@WhenMissing"),
        refused(
            "a narrowed column",
            "record Root(long a) {}",
            "record Root(int a) {}",
            "a",
            "bigint, which does not safely convert to int"),
        refused(
            "no column in common",
            "record Root(int a) {}",
            "record Root(@Nullable Integer b) {}",
            "",
            "none of the record's columns"),
        refused(
            "a null under a former name",
            "record Root(int a, @Nullable Integer b) {}",
            "record Root(int a, @Formerly(\"b\") int c) {}",
            "c",
            "can be null"),
        passes(
            "a null that a former name or a default fills",
            "record Root(int a, @Nullable Integer b) {}",
            "record Root(@Formerly(\"a\") int b, @WhenMissing(\"0\") int c) {}"),
        refused(
            "a null deep inside",
            "record Root(Map<String, List<P>> m) {} record P(int a, @Nullable Integer b) {}",
            "record Root(Map<String, List<P>> m) {} record P(int a, Integer b) {}",
            "m{}.b",
            "Keep it nullable"),
        refused(
            "a null element",
            "record Root(List<@Nullable Integer> a) {}",
            "record Root(int[] a) {}",
            "a[]",
            "Keep it @Nullable"),
        passes(
            "a nullable flattened record with a non-null field",
            "record Root(@Flatten @Nullable P p) {} record P(int a, @Nullable Integer b) {}",
            "record Root(@Formerly(\"p\") @Flatten @Nullable P q) {} record P(int a, @Nullable Integer b) {}"),
        refused(
            "a flattened record that became non-null",
            "record Root(@Flatten @Nullable P p) {} record P(int a, @Nullable Integer b) {}",
            "record Root(@Flatten P p) {} record P(int a, @Nullable Integer b) {}",
            "p.a",
            "can be null"),
        refused(
            "a field that is null without its siblings",
            "record Root(@Flatten @Nullable P p) {} record P(int a, @Nullable Integer b) {}",
            "record Root(@Flatten @Nullable P p) {} record P(int a, Integer b) {}",
            "p.b",
            "can be null"),
        passes(
            "a field that is null only with its record",
            "record Root(@Flatten @Nullable P p) {} record P(int a, @Nullable Integer b) {}",
            "record Root(@Flatten @Nullable P p) {} record P(int b) {}"),
        refused(
            "a lost constant",
            "record Root(E a) {} enum E {A, B, C}",
            "record Root(E a) {} enum E {A, B}",
            "a",
            "can be C, which E lacks"),
        passes(
            "a lost constant with a fallback",
            "record Root(E a) {} enum E {A, B, C}",
            "record Root(E a) {} enum E {A, @Fallback B}"),
        refused(
            "text that became an enum",
            "record Root(String a) {}",
            "record Root(E a) {} enum E {A, B}",
            "a",
            "@Fallback"),
        refused(
            "text that became a UUID",
            "record Root(String a) {}",
            "record Root(UUID a) {}",
            "a",
            "any text"),
        refused(
            "a UUID that became a char",
            "record Root(UUID a) {}",
            "record Root(char a) {}",
            "a",
            "any UUID"),
        passes(
            "constants of one letter that became a char",
            "record Root(E a) {} enum E {A, B}",
            "record Root(char a) {}"),
        refused(
            "a lost case",
            "record Root(S s) {} sealed interface S {} record A() implements S {} record B(int n) implements S {}",
            "record Root(S s) {} sealed interface S {} record A() implements S {}",
            "s",
            "can be the case B, which S lacks"),
        passes(
            "an added case",
            "record Root(S s) {} sealed interface S {} record A() implements S {}",
            "record Root(S s) {} sealed interface S {} record A() implements S {} record B(int n) implements S {}"),
        refused(
            "a lost case under @Flatten",
            "record Root(@Flatten S s) {} sealed interface S {} record A() implements S {} record B(int n) implements S {}",
            "record Root(@Flatten S s) {} sealed interface S {} record A() implements S {}",
            "s",
            "can be the case `s.B`"),
        passes(
            "an only case that became a record",
            "record Root(S s) {} sealed interface S {} record A() implements S {}",
            "record Root(P s) {} record P(boolean a) {}"),
        refused(
            "a record that became a sealed interface",
            "record Root(P s) {} record P(boolean a) {}",
            "record Root(S s) {} sealed interface S {} record A() implements S {}",
            "s",
            "can have false for A"),
        refused(
            "constants that fall back to one key",
            "record Root(Map<E, Integer> m) {} enum E {A, B, C}",
            "record Root(Map<E, Integer> m) {} enum E {A, @Fallback B}",
            "m{key}",
            "B also stands for C"),
        passes(
            "one constant that falls back to a new key",
            "record Root(Map<E, Integer> m) {} enum E {A, B, C}",
            "record Root(Map<E, Integer> m) {} enum E {A, B, @Fallback X}"),
        refused(
            "a key that lost a field",
            "record Root(Map<P, Integer> m) {} record P(int a, @Nullable Integer b) {}",
            "record Root(Map<P, Integer> m) {} record P(int a) {}",
            "m{key}",
            "nothing reads b"),
        refused(
            "a key that gained a default",
            "record Root(Map<P, Integer> m) {} record P(int a, @Nullable Integer b) {}",
            "record Root(Map<P, Integer> m) {} record P(int a, @WhenMissing(\"0\") int b) {}",
            "m{key}",
            "takes the place of a null"),
        refused(
            "a key that became a set",
            "record Root(Map<List<Boolean>, Integer> m) {}",
            "record Root(Map<Set<Boolean>, Integer> m) {}",
            "m{key}",
            "has become a set"),
        refused(
            "a gap in a flattened list",
            "record Root(@Flatten(times = 2) List<@Nullable String> a) {}",
            "record Root(@Flatten(times = 2) @Nullable List<String> a) {}",
            "a",
            "only nulls in slot 0"),
        passes(
            "a further slot that may be empty",
            "record Root(@Flatten(times = 2) @Nullable List<String> a) {}",
            "record Root(@Flatten(times = 3) @Nullable List<String> a) {}"),
        refused(
            "a short list that must now be full",
            "record Root(@Flatten(times = 2) @Nullable List<String> a) {}",
            "record Root(@Flatten(times = 2) List<String> a) {}",
            "a.0",
            "Make the items @Nullable"),
        refused(
            "a further slot that must be set",
            "record Root(@Flatten(times = 2) List<String> a) {}",
            "record Root(@Flatten(times = 3) List<String> a) {}",
            "a.2",
            "Keep the slots"));
  }

  private static Change passes(String name, String before, String after) {
    return new Change(name, before, after, null, null);
  }

  private static Change refused(
      String name, String before, String after, String path, String words) {
    return new Change(name, before, after, path, words);
  }

  @BeforeAll
  static void compile(@TempDir Path folder) {
    versions =
        new Versions(
            folder, changes().flatMap(change -> Stream.of(change.before(), change.after())));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void judgesAChangeAsSparkDoes(Change change, @TempDir Path folder) {
    RecordSchema<Object> before = versions.schema(change.before());
    RecordSchema<Object> after = versions.schema(change.after());
    SchemaHistory history = SchemaHistory.at(folder);
    history.check(before);
    if (change.path() == null) {
      history.check(after);
    } else {
      Refusals.assertRefused(change.path(), () -> history.check(after))
          .isInstanceOf(SchemaException.class)
          .hasMessageContainingAll(change.path() + " in v001.json ", change.words());
    }
    versions.run(
        () ->
            OldRows.quickly(
                () ->
                    assertThat(OldRows.writtenBy(before, 60).readAs(after))
                        .isEqualTo(change.path() == null)));
  }
}
