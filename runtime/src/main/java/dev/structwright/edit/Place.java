package dev.structwright.edit;

import dev.structwright.PathException;
import org.apache.spark.sql.Column;

/** Where {@link Edits#compute} puts a value: in one row, and in one item of each array or map. */
public interface Place {
  /**
   * {@return the value of a field, after the earlier edits} It is null under a null parent. Where
   * {@code path} passes through an array or a map on the way to the target, it stays in the item
   * that holds the target.
   *
   * @param path a path from the top of the row. It may enter any other array or map only at one
   *     index or key.
   * @throws PathException if the path is malformed, or the function of {@code compute} has
   *     returned; {@link Edits#apply} checks the rest
   */
  Column field(String path);
}
