package dev.structwright.internal.core.schema;

import dev.structwright.internal.core.path.Segment;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;

/** Spark 4's collations, which are part of a string's type. Spark 3.5 has none. */
public final class Collations {
  private Collations() {}

  /** Whether {@code type} has a string, at any depth, whose collation is not the default. */
  public static boolean areIn(DataType type) {
    return areIn(TypeNode.of(type));
  }

  private static boolean areIn(TypeNode node) {
    return node.type() instanceof StringType
        ? !node.type().equals(DataTypes.StringType)
        : node.children().stream().anyMatch(Collations::areIn);
  }

  /**
   * Returns {@code actual} if it has collations, and else {@code declared}, which is otherwise the
   * same type.
   */
  public static DataType kept(DataType declared, DataType actual) {
    return areIn(actual) ? actual : declared;
  }

  /**
   * Returns the array or map {@code declared}, with the collations that the items of {@code actual}
   * have.
   */
  public static DataType keptInItems(DataType declared, DataType actual) {
    List<TypeNode> given = TypeNode.of(actual).children();
    return TypeNode.of(declared)
        .withTypes(item -> kept(item.type(), given.get(item.position()).type()));
  }

  /**
   * The elements of a list or the values of a map have one type, so they keep a collation only if
   * they all have it.
   */
  public static DataType sharedByItems(DataType declared, List<DataType> items) {
    boolean shared = items.stream().map(DataType::catalogString).distinct().count() == 1;
    return TypeNode.of(declared)
        .withTypes(item -> shared && !isKeys(item) ? kept(item.type(), items.get(0)) : item.type());
  }

  /** Removes the collation of a map's keys, under which one key could match two slots. */
  public static DataType withPlainKeys(DataType container) {
    return TypeNode.of(container)
        .withTypes(item -> isKeys(item) && areIn(item) ? DataTypes.StringType : item.type());
  }

  private static boolean isKeys(TypeNode item) {
    return item.segment() instanceof Segment.Keys;
  }
}
