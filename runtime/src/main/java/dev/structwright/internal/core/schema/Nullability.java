package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;

/** Combines what two types say about nulls, and words the refusal of one. */
public final class Nullability {
  /** What the refusal of a null in a non-null field says. */
  public static final String NULL_FOUND =
      "found null, but the field is non-null. Give it a value, or make the component nullable"
          + " (a boxed type, @Nullable or Optional).";

  private Nullability() {}

  /** Returns the refusal of a null at {@code path}. */
  public static ValueException refusal(String path) {
    return new ValueException(path, NULL_FOUND);
  }

  /** Returns {@code base}, nullable wherever either type is. Fields match by position. */
  public static DataType union(DataType base, DataType other) {
    return combine(
        TypeNode.of(base), TypeNode.of(other), TypeMatcher::byPosition, Boolean::logicalOr);
  }

  /** Returns {@code base}, non-null wherever the part of that name in either type is. */
  public static DataType tightened(DataType base, DataType other, Names names) {
    return combine(
        TypeNode.of(base),
        TypeNode.of(other),
        (given, wanted) ->
            TypeMatcher.byName(given, wanted, names, TypeMatcher.Duplicates.AMBIGUOUS),
        Boolean::logicalAnd);
  }

  private static DataType combine(
      TypeNode base,
      TypeNode other,
      BiFunction<TypeNode, TypeNode, List<TypeMatcher.Pair>> match,
      BinaryOperator<Boolean> nullable) {
    if (!TypeMatcher.canPair(other, base)) {
      return base.type();
    }
    List<StructField> parts = new ArrayList<>();
    for (TypeMatcher.Pair pair : match.apply(other, base)) {
      TypeNode own = pair.wanted();
      TypeNode partner = Objects.requireNonNullElse(pair.given(), own);
      parts.add(
          new StructField(
              own.name(),
              combine(own, partner, match, nullable),
              nullable.apply(own.nullable(), partner.nullable()),
              own.field().metadata()));
    }
    return base.with(parts);
  }
}
