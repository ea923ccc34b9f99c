package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.schema.TypeNode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/**
 * The row, or a value in it, as the edits so far have left it. It is all that a planner of edits
 * needs from a back end. {@link #of} makes one from a schema. A back end that keeps drafts can
 * answer from those instead, so that planning one edit does not cost a whole schema.
 */
public interface EditedValue {
  /** Returns the row of {@code schema}. */
  static EditedValue of(StructType schema, Names names) {
    return new Typed(TypeNode.of(schema), names);
  }

  DataType type();

  /** Returns a type of the same kind as {@link #type}. Its parts may be out of date. */
  default DataType outerType() {
    return type();
  }

  /** Whether the value may be null where its parent is not. */
  boolean nullable();

  /** Returns the names of this struct's fields. */
  NameIndex names();

  /** Returns the field or the items that a step leads to. */
  EditedValue child(PathResolver.Step step);

  /** A value that is known by its type. */
  record Typed(TypeNode node, Names rule) implements EditedValue {
    @Override
    public DataType type() {
      return node.type();
    }

    @Override
    public boolean nullable() {
      return node.nullable();
    }

    @Override
    public NameIndex names() {
      return node.names(rule);
    }

    @Override
    public EditedValue child(PathResolver.Step step) {
      return new Typed(node.child(step), rule);
    }
  }
}
