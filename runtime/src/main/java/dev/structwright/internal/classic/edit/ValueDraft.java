package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Capture;
import dev.structwright.internal.classic.codegen.Captured;
import dev.structwright.internal.classic.codegen.CheckedKeys;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.plan.EditedValue;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A value being edited: a field, or the items of an array or a map. Edits inside it collect in one
 * open draft, so that it is rebuilt only once. Reading or replacing the whole value closes that
 * draft.
 */
final class ValueDraft implements EditedValue {
  /** Receives each new value, which has the old one as {@code Argument} 0. */
  interface Log {
    void add(Supplier<Expression> value, @Nullable Metadata metadata);

    /** Returns what to ask for the type of the value that was added last. */
    default Expression typing(Expression value) {
      return value;
    }
  }

  private final EditedRows input;
  private final Log log;

  /** This expression has the value's type without the edits of the open draft. */
  private Expression latest;

  private @Nullable Draft open;
  private @Nullable TypeNode node;

  ValueDraft(Expression typed, EditedRows input, Log log) {
    this.latest = typed;
    this.input = input;
    this.log = log;
  }

  @Override
  public DataType outerType() {
    return beforeDraft().dataType();
  }

  @Override
  public boolean nullable() {
    return beforeDraft().nullable();
  }

  /** Returns the type as edited so far. Where it can, it leaves the drafts open. */
  @Override
  public DataType type() {
    if (open instanceof StructDraft draft) {
      return draft.members().type();
    }
    return open instanceof ContentsDraft draft && draft.selector.position() == null
        ? draft.selector.holding(outerType(), draft.item.type(), draft.item.nullable())
        : current().dataType();
  }

  @Override
  public NameIndex names() {
    return open instanceof StructDraft draft
        ? draft.members().names()
        : node().names(input.names());
  }

  @Override
  public EditedValue child(PathResolver.Step step) {
    if (open instanceof StructDraft draft) {
      return draft.members().child(step);
    }
    return open instanceof ContentsDraft draft
            && draft.selector.equals(PathValue.all(step.segment()))
        ? draft.item
        : new EditedValue.Typed(node().child(step), input.names());
  }

  /** Returns the value at {@code path} inside {@link #current}. */
  Expression pick(FieldPath path) {
    return PathValue.of(current(), node().resolve(path, input.names()).lineage());
  }

  boolean isOpen() {
    return open != null;
  }

  /**
   * Returns the field at the rest of {@code path} as picks from {@code Argument} 0, the value
   * before its open draft. It is null if that draft changes the field, or the path leaves structs.
   */
  @Nullable Expression unchanged(PathResolver path) {
    Expression pick = beforeDraft();
    EditedValue reached = this;
    while (!path.isDone()) {
      if (!(pick.dataType() instanceof StructType)) {
        return null;
      }
      PathResolver.Step step = path.next(pick.dataType(), reached::names);
      int position =
          reached instanceof ValueDraft value && value.open instanceof StructDraft draft
              ? draft.members().originalPosition(step.position())
              : step.position();
      if (position < 0) {
        return null;
      }
      pick = Expressions.field(pick, position);
      reached = reached.child(step);
    }
    return reached instanceof ValueDraft value && value.isOpen() ? null : pick;
  }

  /** Returns the root of the type of {@link #current}. It is kept, with what it has looked up. */
  private TypeNode node() {
    DataType type = current().dataType();
    if (node == null || !node.type().equals(type)) {
      node = TypeNode.of(type);
    }
    return node;
  }

  /** Returns a stand-in for {@code value} that can be read anywhere inside the open draft. */
  Expression capture(Expression value, Expression typed, int level) {
    Draft draft = Objects.requireNonNull(open);
    draft.level = level;
    int index = draft.captured.computeIfAbsent(value, unknown -> draft.captured.size());
    return new Captured(level, index, typed.dataType(), typed.nullable());
  }

  /** Returns a stand-in for the value as edited so far. */
  Argument current() {
    if (open != null) {
      latest = open.get();
      open = null;
    }
    return beforeDraft();
  }

  private Argument beforeDraft() {
    Argument typed = input.typeOf(latest);
    latest = typed;
    return typed;
  }

  StructDraft fields() {
    return open instanceof StructDraft draft ? draft : begin(new StructDraft(current(), input));
  }

  ValueDraft items(Selector selector, String path) {
    return open instanceof ContentsDraft draft && draft.selector.equals(selector)
        ? draft.item
        : begin(new ContentsDraft(current(), selector, path, input)).item;
  }

  private <D extends Draft> D begin(D draft) {
    open = draft;
    log.add(draft, null);
    return draft;
  }

  /** Replaces the value with {@code body}, whose type is that of {@code typed}. */
  void replace(Expression body, Expression typed, @Nullable Metadata metadata) {
    log.add(() -> body, metadata);
    retype(typed);
  }

  /** Records that the parent has replaced this value by one with the type of {@code typed}. */
  void retype(Expression typed) {
    latest = log.typing(typed);
    open = null;
    input.expect(latest);
  }

  /** Collects edits inside one value. None may be added after the first call of {@link #get}. */
  abstract static class Draft implements Supplier<Expression> {
    private final Map<Expression, Integer> captured = new LinkedHashMap<>();
    private int level;
    private @Nullable Expression built;

    /** Returns the edited value, made from the old one as {@code Argument} 0. */
    abstract Expression build();

    @Override
    public final Expression get() {
      if (built == null) {
        built = Capture.of(build(), List.copyOf(captured.keySet()), level);
      }
      return built;
    }
  }

  /** Collects the edits of the items that one selector picks, so that they run in one loop. */
  private static final class ContentsDraft extends Draft {
    final Argument source;
    final Selector selector;
    final String path;
    final ValueDraft item;
    final List<Supplier<Expression>> bodies = new ArrayList<>();

    ContentsDraft(Argument source, Selector selector, String path, EditedRows input) {
      this.source = source;
      this.selector = selector;
      this.path = path;
      Argument before = selector.argument(source.dataType(), source.nullable());
      this.item = new ValueDraft(before, input, (body, metadata) -> bodies.add(body));
    }

    @Override
    Expression build() {
      if (bodies.isEmpty()) {
        return source;
      }
      Expression loop =
          ContentEdit.of(source, selector, bodies.stream().map(Supplier::get).toList(), path);
      return selector.equals(Selector.KEYS) ? CheckedKeys.of(loop, path) : loop;
    }
  }
}
