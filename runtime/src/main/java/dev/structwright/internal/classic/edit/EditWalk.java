package dev.structwright.internal.classic.edit;

import dev.structwright.PathException;
import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.rule.Fence;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.schema.Widening;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.jspecify.annotations.Nullable;

/** Follows one edit's path through the drafts, and makes its change at the end. */
public final class EditWalk {
  private final PathResolver path;
  private final Edit.Change change;
  private final @Nullable NewValue value;
  private final Names names;
  private final boolean windowed;
  private boolean inLoop;

  private EditWalk(Edit edit, @Nullable NewValue value, Names names, boolean windowed) {
    this.path = new PathResolver(edit.path(), value != null && value.put().adds());
    this.change = edit.change();
    this.value = value;
    this.names = names;
    this.windowed = windowed;
  }

  /** Returns {@code rows} with every edit made. */
  public static Dataset<Row> applyAll(Dataset<?> rows, List<Edit> edits) {
    boolean checks =
        edits.stream()
            .anyMatch(edit -> edit.change() instanceof Edit.Put put && put.constraint() != null);
    EditedRows input = new EditedRows(checks ? Fence.after(rows) : rows);
    RowDraft row = new RowDraft(Expressions.columns(rows), input);
    Names names = Names.of(rows);
    for (Edit edit : edits) {
      NewValue value = NewValue.of(edit);
      apply(edit, value == null ? null : value.withBody(input.current(value.body())), row, names);
    }
    return input.select(row.columns());
  }

  static void apply(Edit edit, @Nullable NewValue value, RowDraft row, Names names) {
    NewValue windowed = value == null ? null : Windows.bind(value, edit.path(), row, names);
    EditWalk walk =
        new EditWalk(edit, windowed == null ? value : windowed, names, windowed != null);
    walk.field(row.members(), walk.path.first(new NameIndex(row.members().names(), names)), "");
  }

  private void field(Members parent, PathResolver.Step step, String parentPath) {
    int field = step.position();
    if (!path.isDone()) {
      inside(parent.draft(field));
    } else if (value != null && value.put().adds()) {
      ParentReads reads = new ParentReads(parent, names, parentPath);
      Expression body = detached(reads.bind(value.input(), StructCalls.bare(value.body())));
      parent.put(
          field,
          ((Segment.Named) step.segment()).name(),
          body,
          reads.names(),
          Expressions.explicitMetadata(value.body()));
    } else if (value != null) {
      replace(parent.draft(field), value, UnaryOperator.identity());
    } else if (change instanceof Edit.Rename rename) {
      names.requireFree(parent.names(), field, rename.to(), parentPath);
      parent.rename(field, rename.to());
    } else if (change instanceof Edit.Drop) {
      parent.drop(field);
    } else {
      throw new IllegalStateException("No case for " + change);
    }
  }

  private void inside(ValueDraft draft) {
    String parent = path.resolved();
    DataType type = draft.outerType();
    PathResolver.Step step =
        path.next(type, () -> new NameIndex(draft.fields().members().names(), names));
    if (step.segment() instanceof Segment.Named) {
      field(draft.fields().members(), step, parent);
      return;
    }
    inLoop = true;
    String items = path.resolved();
    Selector selector = PathValue.selector(step.segment(), type, items);
    if (selector.equals(Selector.KEYS)) {
      throw new PathException(
          items,
          "The keys of "
              + parent
              + " cannot be edited. Use modify on the whole map, with functions.transform_keys.");
    }
    if (windowed) {
      throw new PathException(
          items,
          "A window function works on rows, so it cannot read %s. Explode %s first."
              .formatted(items, parent));
    }
    if (path.isDone()) {
      item(draft, selector, items);
    } else {
      inside(draft.items(selector, items));
    }
  }

  private void item(ValueDraft container, Selector selector, String at) {
    boolean key = selector.kind() == Selector.Kind.KEY;
    if (key && change instanceof Edit.Drop) {
      Argument map = container.current();
      container.replace(
          Call.on(map, new WithoutKey(selector, (MapType) map.dataType())), map, null);
      return;
    }
    if (value == null) {
      throw new PathException(
          at,
          "%s is not a field, so it cannot be %s. End the path at a field, or use modify on the whole array or map."
              .formatted(at, change instanceof Edit.Drop ? "dropped" : "renamed"));
    }
    boolean adds = value.put().adds();
    if (adds && value.input().isIn(value.body())) {
      throw new PathException(
          at,
          at
              + " is not a field of a struct, so there is no parent to give the function. Use modify.");
    }
    ValueDraft item =
        container.items(key && adds ? Selector.key(selector.picked(), true) : selector, at);
    // A single item must keep the type of the items beside it.
    DataType type = selector.position() == null ? null : item.current().dataType();
    replace(item, value, body -> type == null ? body : widened(body, type));
  }

  private void replace(ValueDraft draft, NewValue given, UnaryOperator<Expression> fit) {
    Expression body =
        detached(
            given.input().fill(StructCalls.bare(given.body()), () -> draft.current().asColumn()));
    Edit.Constraint constraint = given.put().constraint();
    if (constraint == null) {
      Expression fitted = fit.apply(body);
      draft.replace(fitted, fitted, Expressions.explicitMetadata(given.body()));
    } else {
      Argument old = draft.current();
      draft.replace(
          Deferred.map("write", body, resolved -> LensWrite.fit(resolved, old, constraint, names)),
          old,
          null);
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
    Expression shielded = PruningBarrier.within(value);
    return inLoop ? Deferred.map("detach", shielded, DefensiveCopy::of) : shielded;
  }
}
