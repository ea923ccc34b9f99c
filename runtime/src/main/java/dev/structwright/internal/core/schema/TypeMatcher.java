package dev.structwright.internal.core.schema;

import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the children of two types. Fields pair by name, and elements, keys and values with their
 * like.
 */
public final class TypeMatcher {
  /** What happens where a name matches several fields. */
  public enum Duplicates {
    /** All of them are candidates, so that the caller can refuse the name. */
    AMBIGUOUS,
    /** Each field is used once. Exact spellings pair first, and the rest pair in their order. */
    IN_ORDER
  }

  /** A child of the wanted type, and the children of the given type that match it. */
  public record Pair(TypeNode wanted, List<TypeNode> candidates) {
    /** Returns the match, or null unless there is exactly one. */
    public @Nullable TypeNode given() {
      return candidates.size() == 1 ? candidates.get(0) : null;
    }
  }

  private TypeMatcher() {}

  /**
   * Whether both are structs, both are arrays or both are maps, so that their children can be
   * paired.
   */
  public static boolean canPair(TypeNode given, TypeNode wanted) {
    return given.isNested() && given.type().getClass() == wanted.type().getClass();
  }

  /** Returns the fields of {@code struct} that {@code name} matches. */
  public static List<TypeNode> candidates(TypeNode struct, String name, Names rule) {
    return struct.names(rule).matches(name).stream().map(struct.children()::get).toList();
  }

  /** Returns a pair for each child of {@code wanted}. */
  public static List<Pair> byName(
      TypeNode given, TypeNode wanted, Names rule, Duplicates duplicates) {
    if (!(wanted.type() instanceof StructType)) {
      return byPosition(given, wanted);
    }
    List<Pair> pairs =
        wanted.children().stream()
            .map(field -> new Pair(field, candidates(given, field.name(), rule)))
            .toList();
    return duplicates == Duplicates.AMBIGUOUS ? pairs : inOrder(pairs);
  }

  private static List<Pair> inOrder(List<Pair> pairs) {
    BitSet used = new BitSet();
    List<Pair> chosen = new ArrayList<>();
    for (Pair pair : pairs) {
      chosen.add(firstUnused(pair, field -> field.name().equals(pair.wanted().name()), used));
    }
    chosen.replaceAll(
        pair ->
            pair.given() != null
                ? pair
                : firstUnused(pairs.get(pair.wanted().position()), field -> true, used));
    return chosen;
  }

  private static Pair firstUnused(Pair pair, Predicate<TypeNode> test, BitSet used) {
    List<TypeNode> first =
        pair.candidates().stream()
            .filter(field -> !used.get(field.position()) && test.test(field))
            .limit(1)
            .toList();
    first.forEach(field -> used.set(field.position()));
    return new Pair(pair.wanted(), first);
  }

  /** Returns a pair for each child of {@code wanted}, whatever the names are. */
  public static List<Pair> byPosition(TypeNode given, TypeNode wanted) {
    List<TypeNode> others = given.children();
    return wanted.children().stream()
        .map(
            child ->
                new Pair(
                    child,
                    child.position() < others.size()
                        ? List.of(others.get(child.position()))
                        : List.of()))
        .toList();
  }

  /** Returns the children of {@code given} that are in none of the pairs. */
  public static List<TypeNode> unmatched(TypeNode given, List<Pair> pairs) {
    BitSet used = new BitSet();
    pairs.forEach(pair -> pair.candidates().forEach(child -> used.set(child.position())));
    return given.children().stream().filter(child -> !used.get(child.position())).toList();
  }
}
