package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Nodes;
import dev.structwright.internal.connect.column.Trees;
import dev.structwright.internal.connect.column.Types;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.plan.Edit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** The value of an {@link Edit.Put}, and what its placeholders stand for. */
final class NewValue {
  private static final String PLACEHOLDER = "input_of_an_edit";

  private final Column body;
  private final IdentityHashMap<Object, Input.Source> sources = new IdentityHashMap<>();

  NewValue(Edit.Put put) {
    this.body = Nodes.unnamed(put.value());
  }

  /** Returns a new column that stands for the input of an edit's function. */
  static Column placeholder() {
    return functions.col(Nodes.newName(PLACEHOLDER));
  }

  /** Whether the value has a placeholder that is not {@code input}. */
  boolean usesOtherThan(Column input) {
    return count(
            (node, place) -> Nodes.isNamedFor(node, PLACEHOLDER) && !isSame(node, input) ? 1 : 0)
        > 0;
  }

  /** Returns how often the value may evaluate {@code input}, where 2 stands for any more. */
  int uses(Column input) {
    return count(
        (node, place) -> !isSame(node, input) ? 0 : place.inLambda() || place.inWindow() ? 2 : 1);
  }

  private int count(ToIntBiFunction<Column, Trees.Place> weight) {
    int[] count = {0};
    Trees.visit(body, (node, place) -> count[0] += weight.applyAsInt(node, place));
    return count[0];
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Column node, Column input) {
    return Nodes.identity(node) == Nodes.identity(input);
  }

  void bind(Column input, Input.Source source) {
    sources.put(Nodes.identity(input), source);
  }

  /** Returns the value with each placeholder filled in. */
  Value filled(Types types) {
    Input copied = input(body);
    List<Input> inputs = new ArrayList<>();
    if (copied != null && copied.resolved().names().isEmpty()) {
      // A copy needs no round trip, and keeps what Spark has noted about the value.
      return copied.resolved().value();
    }
    Column column =
        fill(
            (node, place) -> {
              Input input = Objects.requireNonNull(copied == null ? input(node) : copied);
              Value value =
                  place.inWindow() ? input.level().inWindow(input.value()) : input.value();
              inputs.add(new Input(value, input.level(), input.names()));
              return input.picked(value.exact());
            });
    return Value.given(column, () -> sample(inputs.iterator()), types);
  }

  private Column sample(Iterator<Input> inputs) {
    return fill(
        (node, place) -> {
          Input input = inputs.next();
          return input.picked(input.value().sample());
        });
  }

  private Column fill(Trees.Replacement input) {
    return Trees.replace(
        body,
        (node, place) ->
            sources.containsKey(Nodes.identity(Nodes.picks(node).source()))
                ? input.of(node, place)
                : null);
  }

  private @Nullable Input input(Column node) {
    Nodes.Picks picks = Nodes.picks(node);
    Input.Source source = sources.get(Nodes.identity(picks.source()));
    return source == null ? null : source.picking(picks.names());
  }
}
