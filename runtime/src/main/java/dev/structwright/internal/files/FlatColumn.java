package dev.structwright.internal.files;

import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A column of the flat layout that holds one scalar field of the record.
 *
 * @param ordinals the field's position in the record, then in each flattened record on the way
 */
public record FlatColumn(String name, DataType type, List<Integer> ordinals)
    implements Serializable {
  /** Returns the scalar columns of {@code record}, except those of flattened lists and maps. */
  public static List<FlatColumn> of(StructShape record) {
    List<FlatColumn> columns = new ArrayList<>();
    collect(record.fields().stream().map(FlatPart::of).toList(), List.of(), columns);
    return columns;
  }

  private static void collect(
      List<FlatPart> parts, List<Integer> parent, List<FlatColumn> columns) {
    for (int i = 0; i < parts.size(); i++) {
      FlatPart part = parts.get(i);
      List<Integer> ordinals = Stream.concat(parent.stream(), Stream.of(i)).toList();
      if (part.shape() instanceof Shape.Scalar scalar) {
        columns.add(new FlatColumn(part.name(), scalar.nested(), ordinals));
      } else if (part.shape() instanceof StructShape) {
        collect(part.parts(), ordinals, columns);
      }
    }
  }

  /** Returns this column's value in {@code row}, which has the nested layout {@code schema}. */
  public @Nullable Object valueIn(InternalRow row, StructType schema) {
    Object value = row;
    DataType held = schema;
    for (int ordinal : ordinals) {
      InternalRow parent = (InternalRow) value;
      if (parent.isNullAt(ordinal)) {
        return null;
      }
      held = ((StructType) held).fields()[ordinal].dataType();
      value = parent.get(ordinal, held);
    }
    return value;
  }
}
