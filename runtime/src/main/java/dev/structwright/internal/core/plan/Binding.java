package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.schema.FlatPart;
import java.util.List;

/** How one wanted field is made from the columns of a row, or from the fields of a struct. */
public sealed interface Binding {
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
}
