package dev.structwright.internal.classic.edit;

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
import dev.structwright.internal.core.plan.EditRules;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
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
  private final Names names;
  private final boolean windowed;
  private @Nullable NewValue value;
  private int depth = 1;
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
    for (Edit given : edits) {
      for (Edit edit : given.plain(row.members())) {
        NewValue value = NewValue.of(edit);
        apply(edit, value == null ? null : value.withBody(input.current(value.body())), row);
      }
    }
    return input.select(row.columns());
  }

  static void apply(Edit edit, @Nullable NewValue given, RowDraft row) {
    NewValue value = given == null ? null : Windows.bindReads(given, edit.path(), row);
    NewValue windowed = value == null ? null : Windows.bind(value, edit.path(), row);
    NameIndex columns = row.members().names();
    EditWalk walk =
        new EditWalk(edit, windowed == null ? value : windowed, columns.rule(), windowed != null);
    walk.field(row.members(), walk.path.first(columns), "");
  }

  private void field(Members parent, PathResolver.Step step, String parentPath) {
    int field = step.position();
    if (!path.isDone()) {
      Reads outer = value == null ? null : new Reads(value, depth).beside(parent);
      if (outer != null) {
        outer.prepare(parent, field);
      }
      inside(parent.draft(field), outer, sibling -> parent.read(field, sibling));
    } else if (value != null && value.put().adds()) {
      ParentReads reads = new ParentReads(parent, parentPath);
      Reads near = new Reads(value, depth).beside(parent);
      value = (field < 0 ? near : near.from(parent.draft(field), true)).asArguments(reads, field);
      Expression body = detached(reads.bind(value.input(), StructCalls.bare(value.body())));
      parent.put(
          field,
          ((Segment.Named) step.segment()).name(),
          body,
          reads.names(),
          Expressions.explicitMetadata(value.body()));
    } else if (value != null) {
      replace(parent.draft(field), value, UnaryOperator.identity());
    } else {
      parent.rearrange(field, change, parentPath);
    }
  }

  /**
   * Takes the next step, into {@code draft}.
   *
   * @param reads those that start beside the draft's value, if the edit has a value
   * @param siblings gives a field beside that value
   */
  private void inside(ValueDraft draft, @Nullable Reads reads, IntFunction<Expression> siblings) {
    if (reads != null) {
      reads.from(draft, false);
    }
    String parent = path.resolved();
    DataType type = draft.outerType();
    PathResolver.Step step = path.next(type, () -> draft.fields().members().names());
    depth++;
    if (step.segment() instanceof Segment.Named) {
      capture(reads, draft, siblings);
      field(draft.fields().members(), step, parent);
      return;
    }
    inLoop = true;
    String items = path.resolved();
    Selector selector = PathValue.selector(step.segment(), type, items);
    if (windowed) {
      throw EditRules.windowInLoop(items, parent);
    }
    if (path.isDone() && value == null) {
      EditRules.droppedKey(step.segment(), change, items);
      dropEntry(draft, selector);
      return;
    }
    boolean addsKey =
        path.isDone()
            && value != null
            && value.put().adds()
            && selector.kind() == Selector.Kind.KEY;
    ValueDraft item =
        draft.items(addsKey ? Selector.key(selector.picked(), true) : selector, items);
    capture(reads, draft, siblings);
    if (path.isDone()) {
      item(item, Objects.requireNonNull(value), selector, items);
    } else {
      inside(item, value == null ? null : new Reads(value, depth), siblings);
    }
  }

  private void capture(@Nullable Reads reads, ValueDraft draft, IntFunction<Expression> siblings) {
    if (reads != null) {
      value = reads.capturedIn(draft, siblings);
    }
  }

  private void dropEntry(ValueDraft container, Selector selector) {
    Argument map = container.current();
    container.replace(Call.on(map, new WithoutKey(selector, (MapType) map.dataType())), map, null);
  }

  private void item(ValueDraft item, NewValue given, Selector selector, String at) {
    if (given.put().adds() && given.input().isIn(given.body())) {
      throw EditRules.noParent(at);
    }
    NewValue bound = new Reads(given, depth).from(item, true).asArgument();
    // A single item must keep the type of the items beside it.
    DataType type = selector.position() == null ? null : item.current().dataType();
    replace(item, bound, body -> type == null ? body : widened(body, type));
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
            !EditRules.widensToItems(resolved.dataType(), type)
                ? resolved
                : resolved.dataType() instanceof NullType
                    ? Expressions.nullOf(type)
                    : Expressions.cast(resolved, type));
  }

  private Expression detached(Expression value) {
    Expression shielded = PruningBarrier.within(value);
    return inLoop ? Deferred.map("detach", shielded, DefensiveCopy::of) : shielded;
  }
}
