package dev.structwright.internal.classic.edit;

import dev.structwright.PathException;
import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Collations;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Widening;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;

/** Follows one edit's path through the drafts, and makes its change at the end. */
final class EditWalk {
  private final List<Segment> steps;
  private final Edit.Change change;
  private final Names names;
  private final boolean windowed;
  private boolean inLoop;

  private EditWalk(FieldPath path, Edit.Change change, Names names, boolean windowed) {
    this.steps = path.segments();
    this.change = change;
    this.names = names;
    this.windowed = windowed;
  }

  static void apply(Edit edit, RowDraft row, Names names) {
    Edit.Change change = edit.change();
    boolean windowed = change instanceof Edit.Put put && Windows.readsHole(put);
    if (windowed) {
      change = Windows.bind((Edit.Put) change, edit.path(), row, names);
    }
    new EditWalk(edit.path(), change, names, windowed).field(row.members(), 0, "");
  }

  private void field(Members parent, int at, String parentPath) {
    String name = ((Segment.Named) steps.get(at)).name();
    String path = FieldPath.child(parentPath, name);
    boolean last = at == steps.size() - 1;
    if (last && change instanceof Edit.Put put && put.given() == Edit.Given.PARENT) {
      ParentReads reads = new ParentReads(parent, names, parentPath);
      Expression value = detached(reads.bind(put.hole(), Columns.bare(put.value())));
      parent.put(
          names.find(parent.names(), name, parentPath),
          name,
          value,
          reads.names(),
          Columns.explicitMetadata(put.value()));
      return;
    }
    int field = names.require(parent.names(), name, parentPath);
    if (!last) {
      inside(parent.place(field), at + 1, path);
    } else if (change instanceof Edit.Put put) {
      replace(parent.place(field), put, UnaryOperator.identity());
    } else if (change instanceof Edit.Rename rename) {
      names.requireFree(parent.names(), field, rename.to(), parentPath);
      parent.rename(field, rename.to());
    } else {
      parent.drop(field);
    }
  }

  private void inside(ValueDraft place, int at, String path) {
    Move move = Move.of(place.outerType(), steps.get(at), path);
    Selector selector = move.selector();
    if (selector == null) {
      field(place.fields().members(), at, path);
      return;
    }
    inLoop = true;
    if (windowed) {
      throw new PathException(
          move.path(),
          "A window function works on rows, so it cannot read "
              + move.path()
              + ". Explode "
              + path
              + " first.");
    }
    int next = move.consumed() ? at + 1 : at;
    if (next < steps.size()) {
      inside(place.items(selector, move.path()), next, move.path());
    } else {
      item(place, selector, move.path());
    }
  }

  private void item(ValueDraft container, Selector selector, String path) {
    boolean key = selector.kind() == Selector.Kind.KEY;
    if (key && change instanceof Edit.Drop) {
      Argument map = container.current();
      container.replace(
          Call.on(map, new WithoutKey(selector, (MapType) map.dataType())), map, null);
      return;
    }
    if (!(change instanceof Edit.Put put)) {
      throw new PathException(
          path,
          path
              + " is not a field, so it cannot be "
              + (change instanceof Edit.Drop ? "dropped" : "renamed")
              + ". End the path at a field, or use modify on the whole array or map.");
    }
    if (put.given() == Edit.Given.PARENT && put.hole().isIn(put.value())) {
      throw new PathException(
          path,
          path
              + " is not a field of a struct, so there is no parent to give the function. Use modify.");
    }
    ValueDraft item =
        container.items(key && put.adds() ? Selector.key(selector.picked(), true) : selector, path);
    // One item must keep the type of those beside it.
    DataType type = selector.position() == null ? null : item.current().dataType();
    replace(item, put, value -> type == null ? value : widened(value, type));
  }

  private void replace(ValueDraft place, Edit.Put put, UnaryOperator<Expression> fit) {
    Expression value =
        detached(
            put.hole().fill(Columns.bare(put.value()), () -> Collations.asColumn(place.current())));
    Edit.Guard guard = put.guard();
    if (guard == null) {
      Expression fitted = fit.apply(value);
      place.replace(fitted, fitted, Columns.explicitMetadata(put.value()));
    } else {
      Argument old = place.current();
      place.replace(guard.apply(value, old), old, null);
    }
  }

  private static Expression widened(Expression value, DataType type) {
    return Deferred.map(
        "widen",
        value,
        resolved ->
            resolved.dataType() instanceof NullType
                ? Expressions.nullOf(type)
                : !resolved.dataType().equals(type) && Widening.isSafe(resolved.dataType(), type)
                    ? Expressions.cast(resolved, type)
                    : resolved);
  }

  private Expression detached(Expression value) {
    Expression pinned = PruningBarrier.within(value);
    return inLoop ? Deferred.map("detach", pinned, DefensiveCopy::of) : pinned;
  }
}
