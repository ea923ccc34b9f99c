package dev.structwright.reshape;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.edit.Fields;
import dev.structwright.internal.classic.edit.Move;
import dev.structwright.internal.classic.edit.PathValue;
import dev.structwright.internal.classic.reshape.NamedValue;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Finds what a selected path leads to: its value, its last name and that field's metadata. */
final class PathReader {
  /**
   * A value under its last name.
   *
   * @param steps its path in one spelling, so that equal means same: names as the schema has them,
   *     and {@code []} at each array that it passes through
   */
  record Found(NamedValue output, List<Segment> steps) {}

  private final Names names;
  private final List<NamedValue> columns;
  private final Fields row;
  private final IdentityHashMap<DataType, Fields> structs = new IdentityHashMap<>();

  PathReader(Dataset<?> rows) {
    this.names = Names.of(rows);
    this.columns = NamedValue.columnsOf(rows);
    this.row = Fields.of(rows);
  }

  Found read(FieldPath path) {
    Deque<Segment> rest = new ArrayDeque<>(path.segments());
    List<Segment> steps = new ArrayList<>();
    NamedValue column = columns.get(take(row, rest, steps, ""));
    // Up to the first array or map, the walk itself gives the value, without a search per field.
    NamedValue plain = column;
    while (plain.type() instanceof StructType && rest.peekFirst() instanceof Segment.Named) {
      plain = field(plain, rest, steps);
    }
    if (rest.isEmpty()) {
      return new Found(plain, steps);
    }
    int start = steps.size() - 1;
    NamedValue last = plain;
    while (!rest.isEmpty()) {
      last = step(last, rest, steps);
    }
    Expression value =
        PathValue.of(plain.value(), new FieldPath(steps.subList(start, steps.size())), names);
    while (steps.get(steps.size() - 1) instanceof Segment.Each) {
      steps.remove(steps.size() - 1);
    }
    return new Found(last.retyped(value, last.source()), steps);
  }

  /** Returns the names of the fields of the structs at {@code path}, or else of the columns. */
  List<String> namesIn(@Nullable FieldPath path) {
    if (path == null) {
      return row.names();
    }
    DataType type = read(path).output().type();
    while (type instanceof ArrayType array) {
      type = array.elementType();
    }
    if (type instanceof StructType struct) {
      return List.of(struct.fieldNames());
    }
    throw new SchemaException(
        path.toString(),
        "Cannot select among the fields of "
            + path
            + ": it holds "
            + type.simpleString()
            + ". Name a struct or an array of structs.");
  }

  /** Takes one step. Inside an array or a map, an {@link Argument} stands for the item. */
  private NamedValue step(NamedValue at, Deque<Segment> rest, List<Segment> steps) {
    Move move = Move.of(at.type(), rest.getFirst(), at.source());
    Selector selector = move.selector();
    if (selector == null) {
      return field(at, rest, steps);
    }
    Segment taken = move.consumed() ? rest.removeFirst() : new Segment.Each();
    add(taken, steps);
    NamedValue item = at.item(selector, selector.argument(at.type(), true), move.path());
    return taken instanceof Segment.Named key ? item.named(key.name()) : item;
  }

  private NamedValue field(NamedValue struct, Deque<Segment> rest, List<Segment> steps) {
    Fields fields = structs.computeIfAbsent(struct.type(), key -> Fields.of(struct.value(), names));
    return struct.field(take(fields, rest, steps, struct.source()));
  }

  /** Takes the next name off the path. Of {@code x$y} it takes only x, unless that is a field. */
  private int take(Fields fields, Deque<Segment> rest, List<Segment> steps, String parent) {
    String whole = ((Segment.Named) rest.removeFirst()).name();
    int end = whole.length();
    while (end > 0 && fields.matches(whole.substring(0, end)).isEmpty()) {
      end = whole.lastIndexOf('$', end - 1);
    }
    String name = whole;
    if (end > 0 && end < whole.length()) {
      name = whole.substring(0, end);
      rest.addFirst(new Segment.Named(whole.substring(end + 1)));
    }
    List<Integer> matches = fields.matches(name);
    int position =
        matches.size() == 1 ? matches.get(0) : names.require(fields.names(), name, parent);
    add(new Segment.Named(fields.names().get(position)), steps);
    return position;
  }

  private static void add(Segment step, List<Segment> steps) {
    if (steps.size() == Limits.MOST_LEVELS) {
      throw Limits.tooDeep(((Segment.Named) steps.get(0)).name());
    }
    steps.add(step);
  }
}
