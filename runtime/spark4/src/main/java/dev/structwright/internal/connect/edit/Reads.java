package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.PathValue;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.List;

/** Finds what {@code compute} reads on the way to its target. */
final class Reads {
  private Reads() {}

  /** Returns the value at {@code rest}, which starts with one of the {@code members}. */
  static Input.Source beside(Members members, FieldPath rest) {
    List<String> names =
        rest.segments().stream()
            .skip(1)
            .takeWhile(Segment.Named.class::isInstance)
            .map(step -> ((Segment.Named) step).name())
            .toList();
    Input input = Input.field(members, members.names().require(rest.firstName(), ""), names);
    int taken = 1 + names.size() - input.names().size();
    return at(
        input.value(),
        new FieldPath(rest.segments().subList(taken, rest.segments().size())),
        members.level);
  }

  /** Returns the value at {@code rest} inside that of {@code draft}. */
  static Input.Source within(Draft draft, FieldPath rest) {
    return at(draft.read(), rest, draft.level);
  }

  private static Input.Source at(Value value, FieldPath rest, Level level) {
    return Input.of(
        rest.segments().isEmpty()
            ? value
            : PathValue.of(value, TypeNode.of(value.type()).resolve(rest, level.names()).lineage()),
        level);
  }
}
