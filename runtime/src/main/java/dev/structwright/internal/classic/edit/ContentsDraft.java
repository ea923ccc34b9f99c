package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** Collects the edits of the items that one selector picks, so that they run in one loop. */
final class ContentsDraft extends Draft {
  private final Argument source;
  private final Selector selector;
  private final String path;
  private final ValueDraft item;
  private final List<Supplier<Expression>> bodies = new ArrayList<>();

  ContentsDraft(Argument source, Selector selector, String path, EditedRows input) {
    this.source = source;
    this.selector = selector;
    this.path = path;
    this.item =
        new ValueDraft(
            selector.argument(source.dataType(), source.nullable()),
            input,
            (body, metadata) -> bodies.add(body));
  }

  boolean selects(Selector other) {
    return selector.equals(other);
  }

  ValueDraft item() {
    return item;
  }

  @Override
  Expression build() {
    return bodies.isEmpty()
        ? source
        : ContentEdit.of(source, selector, bodies.stream().map(Supplier::get).toList(), path);
  }
}
