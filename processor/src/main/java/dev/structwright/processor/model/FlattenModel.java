package dev.structwright.processor.model;

import java.util.List;

/**
 * A checked {@code @Flatten}. For a record, {@code times} is 0 and there are no keys.
 *
 * @param prefix what every column's name starts with, its separator included
 */
public record FlattenModel(String prefix, String separator, int times, List<String> keys) {
  /** Returns how many elements or entries have columns. */
  public int slots() {
    return times + keys.size();
  }
}
