package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.FlatPart;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;

/** How one wanted field is made from the columns of a row, or from the fields of a struct. */
public sealed interface Binding {
  /** Returns the positions of the given fields that it reads. */
  default Stream<Integer> positions() {
    if (this instanceof Gathered flattened) {
      return flattened.parts().stream().flatMap(Binding::positions);
    }
    if (this instanceof OrElse first) {
      return Stream.concat(first.value().positions(), first.otherwise().positions());
    }
    return this instanceof Field field ? Stream.of(field.position()) : Stream.empty();
  }

  /** Whether there are bindings, and none of them reads a given field. */
  static boolean readNothing(List<Binding> bindings) {
    return !bindings.isEmpty() && bindings.stream().flatMap(Binding::positions).findAny().isEmpty();
  }

  /** It is the field at that position, converted. */
  record Field(int position, Conversion conversion) implements Binding {}

  /**
   * It is a flattened struct, list or map, which is gathered from its parts.
   *
   * @param nullWhere the positions of the fields that make a struct null when all of them are. It
   *     is empty if the value is never null.
   */
  record Gathered(FlatPart part, List<Binding> parts, List<Integer> nullWhere, String path)
      implements Binding {}

  /** It has no column. Only {@link Binder#attempt} gives this, so no back end sees it. */
  record Unbound() implements Binding {}

  /** It is a default, or the null of an absent field. */
  record Constant(DataType type, DefaultValue value) implements Binding {}

  /**
   * It is {@code value}, unless that is null.
   *
   * @param nullWhere the positions of the fields that make the value null when all of them are
   */
  record OrElse(DataType type, Binding value, List<Integer> nullWhere, Binding otherwise)
      implements Binding {}
}
