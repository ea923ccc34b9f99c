package dev.structwright.internal.core.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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

  public List<Edit> toList() {
    Deque<Edit> edits = new ArrayDeque<>();
    for (EditList list = this; list != null && list.last != null; list = list.before) {
      edits.addFirst(list.last);
    }
    return List.copyOf(edits);
  }
}
