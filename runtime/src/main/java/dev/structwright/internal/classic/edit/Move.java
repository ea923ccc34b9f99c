package dev.structwright.internal.classic.edit;

import dev.structwright.PathException;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.conform.Literals;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * What one step of a path means for a value of a given type.
 *
 * @param selector the items it leads to, or null if it leads to a struct's field
 * @param consumed false where the path passes through an array by itself, so the step is still to
 *     take
 * @param path the path of the items, or of the struct
 */
public record Move(@Nullable Selector selector, boolean consumed, String path) {
  public static Move of(DataType type, Segment step, String path) {
    if (type instanceof ArrayType) {
      return step instanceof Segment.Index at
          ? new Move(Selector.index(at.index()), true, path + "[" + at.index() + "]")
          : new Move(Selector.ELEMENTS, step instanceof Segment.Each, path + "[]");
    }
    if (type instanceof StructType && step instanceof Segment.Named) {
      return new Move(null, true, path);
    }
    if (type instanceof MapType map) {
      if (step instanceof Segment.Values) {
        return new Move(Selector.VALUES, true, path + "{}");
      }
      if (step instanceof Segment.Named named) {
        return key(Expressions.text(named.name()), map, FieldPath.child(path, named.name()));
      }
      if (step instanceof Segment.Key key) {
        return key(key.literal(), map, FieldPath.child(path, key.label()));
      }
    }
    throw misfit(type, step, path);
  }

  private static Move key(Literal key, MapType map, String path) {
    Literal typed = Literals.as(key, map.keyType());
    if (typed == null) {
      throw new PathException(
          path,
          "The key in "
              + path
              + " is no "
              + map.keyType().simpleString()
              + ", as the map's keys are. Give such a key, or {} for every value.");
    }
    return new Move(Selector.key(typed, false), true, path);
  }

  private static PathException misfit(DataType type, Segment step, String path) {
    String whole =
        step instanceof Segment.Named named
            ? FieldPath.child(path, named.name())
            : path + new FieldPath(List.of(step));
    String remedy =
        type instanceof StructType struct
            ? "Name one of its fields: " + Names.list("", List.of(struct.fieldNames())) + "."
            : type instanceof MapType
                ? "Name a key, or use {} for every value."
                : "End the path at " + path + ".";
    return new PathException(
        whole,
        "The path "
            + whole
            + " does not fit: "
            + path
            + " is "
            + type.simpleString()
            + ". "
            + remedy);
  }
}
