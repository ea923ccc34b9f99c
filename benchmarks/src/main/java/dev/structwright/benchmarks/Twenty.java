package dev.structwright.benchmarks;

import dev.structwright.annotations.SparkSchema;
import org.jspecify.annotations.NullUnmarked;

/** A flat record of 20 fields. */
@NullUnmarked
@SparkSchema
public record Twenty(
    int a,
    long b,
    double c,
    String d,
    boolean e,
    int f,
    long g,
    double h,
    String i,
    boolean j,
    int k,
    long l,
    double m,
    String n,
    boolean o,
    int p,
    long q,
    double r,
    String s,
    boolean t) {
  static Twenty sample(int n) {
    return new Twenty(
        n + 1,
        n * 2L,
        n / 3.0,
        "text 4 " + n,
        n % 5 == 0,
        n + 6,
        n * 7L,
        n / 8.0,
        "text 9 " + n,
        n % 10 == 0,
        n + 11,
        n * 12L,
        n / 13.0,
        "text 14 " + n,
        n % 15 == 0,
        n + 16,
        n * 17L,
        n / 18.0,
        "text 19 " + n,
        n % 20 == 0);
  }
}
