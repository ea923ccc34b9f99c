package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Nodes;
import dev.structwright.internal.connect.column.Types;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditRules;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Follows one edit's path through the drafts, and makes its change at the end. */
final class EditWalk {
  private final Edit.Change change;
  private final PathResolver path;
  private final @Nullable NewValue value;
  private int depth;

  /** The path of the first single element or entry on the way. */
  private @Nullable String singleItem;

  private EditWalk(Edit edit) {
    this.change = edit.change();
    this.value = change instanceof Edit.Put put ? new NewValue(put) : null;
    this.path = new PathResolver(edit.path(), change instanceof Edit.Put put && put.adds());
  }

  static void apply(Edit edit, Members row) {
    EditWalk walk = new EditWalk(edit);
    walk.field(row, walk.path.first(row.names()), "");
  }

  private void field(Members parent, PathResolver.Step step, String parentPath) {
    bindReads(read -> !read.rest().segments().isEmpty(), rest -> Reads.beside(parent, rest));
    depth++;
    int field = step.position();
    if (!path.isDone()) {
      inside(parent.draft(field));
    } else if (change instanceof Edit.Put put) {
      NewValue given = Objects.requireNonNull(value);
      if (put.adds()) {
        given.bind(put.input(), Input.parent(parent, parentPath));
      }
      Value made =
          field < 0
              ? given.filled(parent.level.types())
              : replacing(parent.draft(field), put, false);
      Metadata metadata = put.constraint() == null ? Nodes.givenMetadata(put.value()) : null;
      parent.put(field, ((Segment.Named) step.segment()).name(), made, metadata);
    } else {
      parent.rearrange(field, change, parentPath);
    }
  }

  /** Takes the next step, into {@code draft}. */
  private void inside(Draft draft) {
    boolean isStruct = draft.outerType() instanceof StructType;
    bindReads(
        read -> !isStruct || read.rest().segments().isEmpty(), rest -> Reads.within(draft, rest));
    String parent = path.resolved();
    PathResolver.Step step = path.next(draft.outerType(), () -> draft.fields().names());
    Segment segment = step.segment();
    if (segment instanceof Segment.Named) {
      field(draft.fields(), step, parent);
      return;
    }
    depth++;
    String items = path.resolved();
    singleItem = singleItem == null && segment.picksOne() ? items : singleItem;
    if (!path.isDone()) {
      inside(draft.items(segment, items, parent));
    } else if (change instanceof Edit.Put put) {
      if (put.adds() && Objects.requireNonNull(value).uses(put.input()) > 0) {
        throw EditRules.noParent(items);
      }
      if (put.adds() && segment instanceof Segment.Key key) {
        draft.replace(Entries.with(draft.read(), key, items));
      }
      Draft item = draft.items(segment, items, parent);
      item.replace(replacing(item, put, segment.picksOne()).asPart());
    } else {
      Segment.Key key = EditRules.droppedKey(segment, change, items);
      draft.replace(Entries.without(draft.current(), key, items));
    }
  }

  /** Binds those of the reads that start at the present depth. */
  private void bindReads(Predicate<Edit.Read> which, Function<FieldPath, Input.Source> source) {
    if (change instanceof Edit.Put put && value != null) {
      for (Edit.Read read : put.reads()) {
        if (read.depth() == depth && which.test(read) && value.uses(read.input()) > 0) {
          value.bind(read.input(), source.apply(read.rest()));
        }
      }
    }
  }

  /** Returns what takes the place of the value of {@code old}. */
  private Value replacing(Draft old, Edit.Put put, boolean isSingleItem) {
    NewValue given = Objects.requireNonNull(value);
    Level level = old.level;
    bindReads(read -> true, rest -> Reads.within(old, rest));
    Edit.Constraint constraint = put.constraint();
    int uses = put.adds() ? 0 : given.uses(put.input());
    if (constraint != null && constraint.isCase()) {
      old.read();
    }
    if (uses > 0) {
      given.bind(put.input(), Input.of(uses == 1 ? old.current() : old.read(), level));
    }
    Value made = given.filled(level.types());
    if (constraint != null) {
      return LensWrite.fit(made, old.current(), constraint, level);
    }
    if (singleItem != null && level.types().equals(Types.NONE)) {
      return SingleItems.checkedLate(made, old.description(), isSingleItem, singleItem);
    }
    return isSingleItem ? SingleItems.widened(made, old.type()) : made;
  }
}
