package dev.structwright.internal.classic.shim;

import java.util.ArrayList;
import java.util.List;
import scala.collection.immutable.List$;

/**
 * Converts between Java lists and Scala sequences, in the same way on Scala 2.12 and 2.13.
 *
 * <p>Spark's {@code Seq} is {@code scala.collection.Seq} on 2.12 and {@code
 * scala.collection.immutable.Seq} on 2.13, and likewise its {@code IndexedSeq}. Both versions have
 * both types. So a class that overrides a method with such a parameter declares it once for each
 * type and without {@code @Override}, and Spark calls the one that it knows.
 */
public final class Seqs {
  private Seqs() {}

  /** Returns a Scala list, which both Scala versions take wherever Spark asks for a sequence. */
  public static <T> scala.collection.immutable.List<T> of(List<? extends T> items) {
    scala.collection.immutable.List<T> result = List$.MODULE$.empty();
    for (int i = items.size() - 1; i >= 0; i--) {
      result = new scala.collection.immutable.$colon$colon<T>(items.get(i), result);
    }
    return result;
  }

  /** Returns a new, modifiable list of the items. */
  public static <T> List<T> list(scala.collection.Iterable<? extends T> items) {
    List<T> result = new ArrayList<>();
    items.foreach(result::add);
    return result;
  }
}
