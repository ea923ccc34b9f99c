package dev.structwright.internal.core.plan;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** The fields of a struct or the columns of a row, which a back end changes edit by edit. */
public abstract class EditedFields implements EditedValue {
  /**
   * Makes a change that needs no new value.
   *
   * @param path leads to the struct, and is empty for the row
   */
  public final void rearrange(int field, Edit.Change change, String path) {
    if (change instanceof Edit.Rename rename) {
      names().requireFree(field, rename.to(), path);
      rename(field, rename.to());
    } else if (change instanceof Edit.Drop) {
      drop(field);
    } else if (change instanceof Edit.Unnest) {
      unnest(field);
    } else {
      throw new IllegalStateException("No case for " + change);
    }
  }

  /** Gives the field at that position a name that is free. */
  protected abstract void rename(int field, String to);

  protected abstract void drop(int field);

  /** Puts the fields of the struct at that position in its place. */
  protected abstract void unnest(int field);

  @Override
  public final DataType outerType() {
    return new StructType();
  }

  @Override
  public final boolean nullable() {
    return false;
  }
}
