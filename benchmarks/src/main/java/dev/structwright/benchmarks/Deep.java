package dev.structwright.benchmarks;

import dev.structwright.annotations.SparkSchema;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NullUnmarked;

/** Nullable structs, 5 deep and 20 wide. */
@NullUnmarked
@SparkSchema
public record Deep(Level<Level<Level<Level<Level<Integer>>>>> s) {
  /** One struct, with the next in {@code s}. */
  public record Level<T>(
      Integer f0,
      Integer f1,
      Integer f2,
      Integer f3,
      Integer f4,
      Integer f5,
      Integer f6,
      Integer f7,
      Integer f8,
      Integer f9,
      Integer f10,
      Integer f11,
      Integer f12,
      Integer f13,
      Integer f14,
      Integer f15,
      Integer f16,
      Integer f17,
      Integer f18,
      T s) {
    /** Adds 1 to the first ten fields. */
    Level<T> edited(UnaryOperator<T> inner) {
      return new Level<>(
          next(f0),
          next(f1),
          next(f2),
          next(f3),
          next(f4),
          next(f5),
          next(f6),
          next(f7),
          next(f8),
          next(f9),
          f10,
          f11,
          f12,
          f13,
          f14,
          f15,
          f16,
          f17,
          f18,
          s == null ? null : inner.apply(s));
    }

    private static Integer next(Integer n) {
      return n == null ? null : n + 1;
    }
  }

  Deep edited() {
    return new Deep(
        s == null
            ? null
            : s.edited(a -> a.edited(b -> b.edited(c -> c.edited(d -> d.edited(last -> last))))));
  }
}
