package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Loop;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.EditedKeys;
import dev.structwright.internal.core.plan.EditedValue;
import dev.structwright.internal.core.schema.TypeNode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A value being edited: a field, or the items of an array or a map. Edits inside it collect in open
 * members or an open loop, so that it is rebuilt only once. Reading or replacing it closes those.
 */
final class Draft implements EditedValue {
  private record Items(Segment step, String path, Loop loop, Draft item) {}

  final Level level;

  /** Whether the value has changed since its metadata was last known to be true. */
  boolean edited;

  /** The value without the edits that are still open. */
  private Value value;

  private @Nullable Members members;
  private @Nullable Items items;
  private @Nullable EditedValue typed;

  Draft(Value value, Level level) {
    this.value = value;
    this.level = level;
  }

  /** Returns the value as edited so far, for one use that takes its place. */
  Value current() {
    if (members != null) {
      set(Fields.rebuilt(value, members.parts()));
    } else if (items != null) {
      String path = items.path;
      set(items.loop.result(items.item.current(), key -> EditedKeys.collision(path, key)));
    }
    return value;
  }

  /** Returns the value as edited so far, in a form that is safe to repeat. */
  Value read() {
    set(level.scope().shared(current()));
    return value;
  }

  void replace(Value other) {
    set(other);
    edited = true;
  }

  private void set(Value other) {
    value = other;
    members = null;
    items = null;
    typed = null;
  }

  /** Returns the fields of this struct if they are being edited, and otherwise null. */
  @Nullable Members openFields() {
    return members;
  }

  /** Opens the fields of this struct. */
  Members fields() {
    if (members == null) {
      Value struct = read();
      members = Members.ofStruct(struct, level.inside(struct));
    }
    edited = true;
    return members;
  }

  /** Opens a loop over the items that {@code step} picks. The paths are theirs and this value's. */
  Draft items(Segment step, String path, String container) {
    if (items == null || !items.step.equals(step)) {
      Loop loop = new Loop(current(), step, path, level.scope());
      items =
          new Items(step, path, loop, new Draft(loop.item(), level.inside(loop, path, container)));
    }
    edited = true;
    return items.item;
  }

  /** Describes the value as edited so far, and leaves open what is open. */
  StructField description() {
    if (members != null) {
      return new StructField("", members.type(), nullable(), Metadata.empty());
    }
    return items == null ? value.description() : items.loop.describe(items.item.description());
  }

  @Override
  public DataType type() {
    return description().dataType();
  }

  @Override
  public DataType outerType() {
    return value.type();
  }

  @Override
  public boolean nullable() {
    return value.nullable();
  }

  @Override
  public NameIndex names() {
    return parts().names();
  }

  @Override
  public EditedValue child(PathResolver.Step step) {
    if (items == null) {
      return parts().child(step);
    }
    return items.step.equals(step.segment())
        ? items.item
        : new EditedValue.Typed(TypeNode.of(type()).child(step), level.names());
  }

  private EditedValue parts() {
    if (members != null) {
      return members;
    }
    if (typed == null) {
      typed = new EditedValue.Typed(TypeNode.of(value.type()), level.names());
    }
    return typed;
  }
}
