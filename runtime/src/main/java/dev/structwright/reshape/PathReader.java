package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.catalyst.Argument;
import dev.structwright.internal.catalyst.ContentEdit;
import dev.structwright.internal.catalyst.Expressions;
import dev.structwright.internal.catalyst.Selector;
import dev.structwright.internal.edit.Fields;
import dev.structwright.internal.path.FieldPath;
import dev.structwright.internal.path.Names;
import dev.structwright.internal.path.Segment;
import dev.structwright.internal.reshape.Output;
import dev.structwright.internal.shape.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads what a path leads to. Through an array or a map's values, that is an array or a map. */
final class PathReader {
  /**
   * A value under its last name.
   *
   * @param steps its path as the schema spells it, without {@code []}, so that equal means same
   */
  record Found(Output output, List<Segment> steps) {}

  private final Names names;
  private final List<Output> columns;
  private final Fields row;
  private final IdentityHashMap<DataType, Fields> structs = new IdentityHashMap<>();

  PathReader(Dataset<?> rows) {
    this.names = Names.of(rows);
    this.columns = Output.columnsOf(rows);
    this.row = Fields.of(rows);
  }

  Found read(FieldPath path) {
    Deque<Segment> rest = new ArrayDeque<>(path.segments());
    List<Segment> steps = new ArrayList<>();
    Output column = columns.get(take(row, rest, steps, ""));
    return new Found(follow(column, rest, steps), steps);
  }

  /** Returns the names of the fields of the structs at {@code path}, or else of the columns. */
  List<String> namesIn(@Nullable FieldPath path) {
    if (path == null) {
      return row.names();
    }
    DataType type = read(path).output().type();
    long maps = path.segments().stream().filter(Segment.Values.class::isInstance).count();
    while (type instanceof ArrayType || (type instanceof MapType && maps-- > 0)) {
      type = type instanceof ArrayType array ? array.elementType() : ((MapType) type).valueType();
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

  private Output follow(Output at, Deque<Segment> rest, List<Segment> steps) {
    Segment next = rest.peekFirst();
    if (next == null) {
      return at;
    }
    if (steps.size() > Limits.MOST_LEVELS) {
      throw Limits.tooDeep(((Segment.Named) steps.get(0)).name());
    }
    DataType type = at.type();
    String path = at.source();
    if (type instanceof StructType struct && next instanceof Segment.Named) {
      Fields fields = structs.computeIfAbsent(type, key -> Fields.of(at.value(), names));
      int position = take(fields, rest, steps, path);
      StructField field = struct.fields()[position];
      Expression value = Expressions.field(at.value(), position);
      return follow(
          new Output(field.name(), value, field.metadata(), FieldPath.child(path, field.name())),
          rest,
          steps);
    }
    if (type instanceof ArrayType && next instanceof Segment.Index index) {
      steps.add(rest.removeFirst());
      Expression element = Expressions.element(at.value(), index.index());
      return follow(at.retyped(element, path + "[" + index.index() + "]"), rest, steps);
    }
    if (type instanceof ArrayType) {
      if (next instanceof Segment.Each) {
        rest.removeFirst();
      }
      return each(at, Selector.ELEMENTS, path + "[]", rest, steps);
    }
    if (type instanceof MapType && next instanceof Segment.Values) {
      steps.add(rest.removeFirst());
      return each(at, Selector.VALUES, path + "{}", rest, steps);
    }
    if (type instanceof MapType map && next instanceof Segment.Named key) {
      steps.add(rest.removeFirst());
      String source = FieldPath.child(path, key.name());
      Expression entry = Expressions.entry(at.value(), key(key.name(), map.keyType(), source));
      return follow(at.retyped(entry, source).named(key.name()), rest, steps);
    }
    String step = new FieldPath(List.of(next)).toString();
    String wanted =
        next instanceof Segment.Named named ? FieldPath.child(path, named.name()) : path + step;
    throw new PathException(
        wanted,
        "There is no "
            + wanted
            + ": "
            + path
            + " is "
            + type.simpleString()
            + ". End the path there, or correct it.");
  }

  private Output each(
      Output at, Selector selector, String path, Deque<Segment> rest, List<Segment> steps) {
    Argument item = selector.argument(at.type(), at.value().nullable());
    Output inner = follow(at.retyped(item, path), rest, steps);
    Expression all =
        selector.equals(Selector.ELEMENTS) ? fieldsOfElements(at.value(), inner.value()) : null;
    return inner.retyped(
        all == null ? ContentEdit.of(at.value(), selector, List.of(inner.value()), path) : all,
        inner.source());
  }

  /** Returns Spark's own expression, which Parquet can prune, if the body only picks fields. */
  private static @Nullable Expression fieldsOfElements(Expression array, Expression body) {
    if (body instanceof GetStructField field) {
      Expression structs = fieldsOfElements(array, field.child());
      return structs == null ? null : Expressions.fieldOfElements(structs, field.ordinal());
    }
    return body instanceof Argument ? array : null;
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
    steps.add(new Segment.Named(fields.names().get(position)));
    return position;
  }

  /** The key must print as it was written, because a cast alone would take 1.5 for 1. */
  private static Expression key(String text, DataType type, String path) {
    Literal written = Expressions.text(text);
    Expression key = Expressions.cast(written, type);
    Exception failure = null;
    try {
      if (key.resolved()
          && written.value().equals(Expressions.cast(key, DataTypes.StringType).eval(null))) {
        return new Literal(key.eval(null), type);
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    PathException refusal =
        new PathException(
            path,
            "There is no "
                + path
                + ": the map's keys are "
                + type.simpleString()
                + ". Write the key as Spark prints it, or {} for every value.");
    if (failure != null) {
      refusal.addSuppressed(failure);
    }
    throw refusal;
  }
}
