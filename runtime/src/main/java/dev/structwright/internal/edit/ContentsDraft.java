package dev.structwright.internal.edit;

import dev.structwright.internal.catalyst.Argument;
import dev.structwright.internal.catalyst.ContentEdit;
import dev.structwright.internal.catalyst.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** Edits of the items that one selector picks. They run in one loop. */
final class ContentsDraft extends Draft {
  private final Argument source;
  private final Selector selector;
  private final String path;
  private final Place item;
  private final List<Supplier<Expression>> bodies = new ArrayList<>();

  ContentsDraft(Argument source, Selector selector, String path, Input input) {
    this.source = source;
    this.selector = selector;
    this.path = path;
    this.item =
        new Place(
            selector.argument(source.dataType(), source.nullable()),
            input,
            (body, metadata) -> bodies.add(body));
  }

  boolean selects(Selector other) {
    return selector.equals(other);
  }

  Place item() {
    return item;
  }

  @Override
  Expression build() {
    return bodies.isEmpty()
        ? source
        : ContentEdit.of(source, selector, bodies.stream().map(Supplier::get).toList(), path);
  }
}
