package dev.structwright.internal.files;

import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Shows Catalyst's values in messages. */
public final class ValueText {
  private ValueText() {}

  public static String text(Object value, DataType type) {
    return String.valueOf(
        Expressions.cast(new BoundReference(0, type, true), DataTypes.StringType)
            .eval(new GenericInternalRow(new Object[] {value})));
  }

  /** Returns the value in {@code row} that decoding refused, if it can be told. */
  public static @Nullable String refused(
      InternalRow row, StructType schema, StructwrightException refusal) {
    if (refusal.path().isEmpty()) {
      return null;
    }
    Set<String> found = new LinkedHashSet<>();
    visit(
        row,
        TypeNode.of(schema),
        (node, value) -> {
          if (node.path().equals(refusal.path())) {
            found.add(text(value, node.type()));
          }
        });
    // A path through a list names all its elements, of which the message quotes one.
    return found.stream()
        .filter(
            text ->
                found.size() == 1
                    || String.valueOf(refusal.getMessage()).contains("'" + text + "'"))
        .findFirst()
        .orElse(null);
  }

  /** Passes {@code value} and all that is in it to {@code visitor}, in order and without nulls. */
  public static void visit(
      @Nullable Object value, TypeNode node, BiConsumer<TypeNode, Object> visitor) {
    if (value == null) {
      return;
    }
    visitor.accept(node, value);
    for (TypeNode child : node.children()) {
      SpecializedGetters holder =
          value instanceof MapData map
              ? (child.position() == 0 ? map.keyArray() : map.valueArray())
              : (SpecializedGetters) value;
      IntStream places =
          holder instanceof ArrayData items
              ? IntStream.range(0, items.numElements())
              : IntStream.of(child.position());
      places
          .filter(at -> !holder.isNullAt(at))
          .forEach(at -> visit(holder.get(at, child.type()), child, visitor));
    }
  }
}
