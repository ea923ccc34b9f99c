package dev.structwright.processor.model;

import dev.structwright.annotations.WhenMissing;
import java.util.List;

/**
 * A checked {@link WhenMissing} value, or a part of one, in the one spelling that the runtime
 * reads.
 */
public sealed interface DefaultModel {
  record Null() implements DefaultModel {}

  /** A value with nothing inside. */
  record Text(String text) implements DefaultModel {}

  /** A struct's fields in their order, an array's elements, or a map's keys and values in turn. */
  record Parts(List<DefaultModel> parts) implements DefaultModel {}

  /** Counts this value and all that is inside it. */
  default int size() {
    return this instanceof Parts nested
        ? 1 + nested.parts().stream().mapToInt(DefaultModel::size).sum()
        : 1;
  }
}
