package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.rule.Fence;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Edits in order. Adding one copies nothing, and leaves this list as it is. */
public final class EditList {
  public static final EditList EMPTY = new EditList(null, null);

  private final @Nullable EditList before;
  private final @Nullable Edit last;

  private EditList(@Nullable EditList before, @Nullable Edit last) {
    this.before = before;
    this.last = last;
  }

  public EditList then(Edit edit) {
    return new EditList(this, edit);
  }

  /** Returns {@code rows} with every edit made. */
  public Dataset<Row> applyTo(Dataset<?> rows) {
    Deque<Edit> edits = new ArrayDeque<>();
    for (EditList list = this; list != null && list.last != null; list = list.before) {
      edits.addFirst(list.last);
    }
    boolean checks =
        edits.stream()
            .anyMatch(edit -> edit.change() instanceof Edit.Put put && put.guard() != null);
    EditedRows input = new EditedRows(checks ? Fence.after(rows) : rows);
    RowDraft row = new RowDraft(Expressions.columns(rows), input);
    Names names = Names.of(rows);
    edits.forEach(edit -> EditWalk.apply(edit.reading(input), row, names));
    return input.select(row.columns());
  }
}
