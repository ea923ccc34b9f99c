package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/**
 * Decides what each part of a path means. Every call that takes a path comes here, so all accept
 * the same spellings.
 *
 * <p>It takes one step at a time, because an edit's path meets the types that earlier edits have
 * made.
 */
public final class PathResolver {
  /**
   * One resolved step.
   *
   * @param segment a field under the name that its struct has for it, or the items of an array or a
   *     map
   * @param position the position of a field, and -1 for items or for a field that is new
   */
  public record Step(Segment segment, int position) {}

  private final Deque<Segment> rest;
  private final boolean adds;
  private final boolean addsParents;
  private String resolved = "";

  /** With {@code adds}, the last name is taken as it is, and need not exist yet. */
  public PathResolver(FieldPath path, boolean adds) {
    this(path, adds, false);
  }

  private PathResolver(FieldPath path, boolean adds, boolean addsParents) {
    this.rest = new ArrayDeque<>(path.segments());
    this.adds = adds;
    this.addsParents = addsParents;
  }

  /** Returns a resolver for which no name need exist yet, if only names follow it. */
  public static PathResolver creating(FieldPath path) {
    return new PathResolver(path, true, true);
  }

  public boolean isDone() {
    return rest.isEmpty();
  }

  /** Returns the path of the steps so far, as messages show it. */
  public String resolved() {
    return resolved;
  }

  /** Takes the first step, which leads to one of the row's columns. */
  public Step first(NameIndex columns) {
    return taken(field(columns));
  }

  /**
   * Takes a step into a value of {@code type}. It asks for {@code fields} only if that is a struct.
   */
  public Step next(DataType type, Supplier<NameIndex> fields) {
    return taken(
        type instanceof StructType && rest.getFirst() instanceof Segment.Named
            ? field(fields.get())
            : new Step(items(type), -1));
  }

  private Step taken(Step step) {
    resolved = FieldPath.after(resolved, step.segment());
    return step;
  }

  private Step field(NameIndex index) {
    String name = ((Segment.Named) rest.removeFirst()).name();
    List<Integer> matches = index.matches(name);
    if (matches.isEmpty()) {
      if (adds && isDone()) {
        return new Step(new Segment.Named(name), -1);
      }
      name = beforeDollar(name, index);
      matches = index.matches(name);
    }
    if (matches.isEmpty()
        && addsParents
        && rest.stream().allMatch(Segment.Named.class::isInstance)) {
      return new Step(new Segment.Named(name), -1);
    }
    int position = matches.size() == 1 ? matches.get(0) : index.require(name, resolved);
    return new Step(new Segment.Named(index.fields().get(position)), position);
  }

  /**
   * Reads {@code x$y} as {@code x.y}. It returns the longest start that is a field, and puts the
   * rest back.
   */
  private String beforeDollar(String name, NameIndex index) {
    for (int end = name.lastIndexOf('$'); end > 0; end = name.lastIndexOf('$', end - 1)) {
      if (!index.matches(name.substring(0, end)).isEmpty()) {
        rest.addFirst(new Segment.Named(name.substring(end + 1)));
        return name.substring(0, end);
      }
    }
    return name;
  }

  private Segment items(DataType type) {
    Segment step = rest.getFirst();
    boolean ofArray = step instanceof Segment.Each || step instanceof Segment.Index;
    if (type instanceof ArrayType) {
      // Any other step passes through the array, and is still to be taken in each element.
      return ofArray ? rest.removeFirst() : new Segment.Each();
    }
    if (type instanceof MapType && !ofArray) {
      rest.removeFirst();
      return step instanceof Segment.Named key ? new Segment.Key(key.name(), null) : step;
    }
    String whole = FieldPath.after(resolved, step);
    String remedy =
        type instanceof StructType struct
            ? "Name one of its fields: " + Names.list("", List.of(struct.fieldNames())) + "."
            : type instanceof MapType
                ? "Name a key, or use {} for every value."
                : "It has no fields or items. End the path at " + resolved + ".";
    throw new PathException(
        whole,
        "The path %s does not fit: %s is %s. %s"
            .formatted(whole, resolved, type.simpleString(), remedy));
  }
}
