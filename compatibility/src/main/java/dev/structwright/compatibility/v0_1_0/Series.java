package dev.structwright.compatibility.v0_1_0;

import dev.structwright.annotations.SparkSchema;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Every kind of array, under JSpecify's nullability. */
@NullMarked
@SparkSchema
@SuppressWarnings("ArrayRecordComponent") // Arrays are what this record is for.
record Series(byte[] bytes, int[] counts, double[][] grid, @Nullable String[] labels) {
  static final List<Series> ROWS =
      List.of(
          new Series(
              new byte[] {0, -1, 7},
              new int[] {1, 2},
              new double[][] {{0.5}, {}},
              new @Nullable String[] {"a", null}),
          new Series(new byte[] {1}, new int[0], new double[0][], new String[0]));

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && Arrays.deepEquals(parts(), series.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return Arrays.deepToString(parts());
  }

  private Object[] parts() {
    return new Object[] {bytes, counts, grid, labels};
  }
}
