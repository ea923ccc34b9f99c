package dev.structwright.compatibility.v0_1_0;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;

/** The program's assertions. It has no test library, so that its class path is a user's. */
final class Expect {
  private Expect() {}

  static void equal(String what, Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + "\n  expected: " + expected + "\n  but was:  " + actual);
    }
  }

  /** Expects these rows in any order. */
  static <T> void rows(String what, List<T> expected, Dataset<T> actual) {
    equal(what, counted(expected), counted(actual.collectAsList()));
  }

  private static <T> Map<T, Long> counted(List<T> rows) {
    return rows.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }
}
