package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Fields;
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
    return Trees.has(
        body, (node, place) -> Nodes.isNamedFor(node, PLACEHOLDER) && !Nodes.isSame(node, input));
  }

  /** Returns how often the value may evaluate {@code input}, where 2 stands for any more. */
  int uses(Column input) {
    return Trees.count(
        body,
        (node, place) ->
            !Nodes.isSame(node, input) ? 0 : place.inLambda() || place.inWindow() ? 2 : 1);
  }

  void bind(Column input, Input.Source source) {
    sources.put(Nodes.identity(input), source);
  }

  /** Returns the value with each placeholder filled in. */
  Value filled(Types types) {
    Value copy = copy(body);
    if (copy != null) {
      return copy;
    }
    List<Input> inputs = new ArrayList<>();
    Column column =
        fill(
            (node, place) -> {
              Input input = Objects.requireNonNull(input(node)).at(place);
              inputs.add(input);
              return input.picked(input.value().exact());
            });
    return Value.given(column, () -> sample(inputs.iterator()), types);
  }

  /**
   * Returns a value that only copies an input, or is a struct of such copies, and otherwise null.
   * It needs no round trip, and keeps what Spark has noted about what it copies.
   */
  private @Nullable Value copy(Column value) {
    List<Nodes.Labelled> fields = Nodes.labelledFields(value);
    if (fields == null) {
      Input input = input(value);
      Input copied = input == null ? null : input.resolved();
      return copied != null && copied.names().isEmpty() ? copied.value() : null;
    }
    List<Fields.Part> parts = new ArrayList<>();
    for (Nodes.Labelled field : fields) {
      Value copy = copy(field.value());
      if (copy == null) {
        return null;
      }
      parts.add(new Fields.Part(field.name(), copy, field.metadata()));
    }
    return Fields.struct(parts);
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
