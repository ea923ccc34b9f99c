package dev.structwright.internal.core.schema;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A place in a nested type: the root, a field, or the items of an array or a map. It is the visitor
 * over types, and what a path resolves to.
 *
 * <p>A node never changes. It makes its children once, when they are first asked for, so it belongs
 * to one thread.
 */
public final class TypeNode {
  private final @Nullable TypeNode parent;
  private final Segment segment;
  private final int position;
  private final int depth;
  private final StructField field;
  private @Nullable String path;
  private @Nullable List<TypeNode> children;
  private @Nullable NameIndex index;

  private TypeNode(@Nullable TypeNode parent, Segment segment, int position, StructField field) {
    this.parent = parent;
    this.segment = segment;
    this.position = position;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.field = field;
  }

  /** Returns the root of {@code type}, whose path is empty. */
  public static TypeNode of(DataType type) {
    return of(type, "");
  }

  /** Returns a root that messages call {@code path}. */
  public static TypeNode of(DataType type, String path) {
    TypeNode root =
        new TypeNode(
            null, new Segment.Named(""), 0, new StructField("", type, false, Metadata.empty()));
    root.path = path;
    return root;
  }

  /** Returns the node above this one, which must not be the root. */
  public TypeNode parent() {
    return Objects.requireNonNull(parent);
  }

  /** Returns the step from the parent to this node. */
  public Segment segment() {
    return segment;
  }

  public boolean isField() {
    return segment instanceof Segment.Named;
  }

  /** Returns the position among the parent's children. */
  public int position() {
    return position;
  }

  /** Returns the number of steps from the root, which is 1 for a column. */
  public int depth() {
    return depth;
  }

  /**
   * Returns the field. Items have the name of their array or map, or that of their key, and no
   * metadata.
   */
  public StructField field() {
    return field;
  }

  public String name() {
    return field.name();
  }

  public DataType type() {
    return field.dataType();
  }

  public boolean nullable() {
    return field.nullable();
  }

  /** Returns the path as messages show it. */
  public String path() {
    if (path == null) {
      path = FieldPath.after(parent().path(), segment);
    }
    return path;
  }

  /** Returns the nodes on the way from the root to this one, without the root. */
  public List<TypeNode> lineage() {
    TypeNode[] nodes = new TypeNode[depth];
    for (TypeNode node = this; node.depth > 0; node = node.parent()) {
      nodes[node.depth - 1] = node;
    }
    return List.of(nodes);
  }

  /** Whether the type is a struct, an array or a map. */
  public boolean isNested() {
    return type() instanceof StructType || type() instanceof ArrayType || type() instanceof MapType;
  }

  /** Returns a struct's fields, an array's elements, or a map's keys and then its values. */
  public List<TypeNode> children() {
    if (children == null) {
      children = makeChildren();
    }
    return children;
  }

  private List<TypeNode> makeChildren() {
    if (type() instanceof StructType struct) {
      StructField[] fields = struct.fields();
      TypeNode[] nodes = new TypeNode[fields.length];
      Arrays.setAll(
          nodes, i -> new TypeNode(this, new Segment.Named(fields[i].name()), i, fields[i]));
      return List.of(nodes);
    }
    if (type() instanceof ArrayType) {
      return List.of(items(new Segment.Each()));
    }
    return type() instanceof MapType
        ? List.of(items(new Segment.Keys()), items(new Segment.Values()))
        : List.of();
  }

  private TypeNode items(Segment which) {
    if (type() instanceof ArrayType array) {
      return items(which, 0, array.elementType(), array.containsNull());
    }
    MapType map = (MapType) type();
    return which instanceof Segment.Keys
        ? items(which, 0, map.keyType(), false)
        : items(which, 1, map.valueType(), map.valueContainsNull());
  }

  private TypeNode items(Segment which, int place, DataType type, boolean nullable) {
    String name = which instanceof Segment.Key key ? key.label() : name();
    return new TypeNode(
        this, which, place, new StructField(name, type, nullable, Metadata.empty()));
  }

  /**
   * Shows {@code visitor} every node below this one, parents first. Where it returns false, it is
   * not shown what is inside.
   */
  public void visit(Predicate<TypeNode> visitor) {
    // The nodes are not kept, since a visit may be what finds a schema too large.
    for (TypeNode child : makeChildren()) {
      if (visitor.test(child)) {
        child.visit(visitor);
      }
    }
  }

  /** Returns this type with other {@link #children}. */
  public DataType with(List<StructField> parts) {
    if (type() instanceof StructType) {
      return new StructType(parts.toArray(StructField[]::new));
    }
    if (type() instanceof ArrayType) {
      return new ArrayType(parts.get(0).dataType(), parts.get(0).nullable());
    }
    return type() instanceof MapType
        ? new MapType(parts.get(0).dataType(), parts.get(1).dataType(), parts.get(1).nullable())
        : type();
  }

  /** Returns this type with another type for each of its children, and without their metadata. */
  public DataType withTypes(Function<TypeNode, DataType> type) {
    return with(
        children().stream()
            .map(
                child ->
                    new StructField(
                        child.name(), type.apply(child), child.nullable(), Metadata.empty()))
            .toList());
  }

  /** Returns the names of this struct's fields. */
  public NameIndex names(Names rule) {
    if (index == null || !index.rule().equals(rule)) {
      index = new NameIndex(List.of(((StructType) type()).fieldNames()), rule);
    }
    return index;
  }

  /** Returns the node that {@code route} leads to from this one. */
  public TypeNode resolve(FieldPath route, Names rule) {
    PathResolver resolver = new PathResolver(route, false);
    TypeNode node = this;
    while (!resolver.isDone()) {
      TypeNode from = node;
      node = from.child(resolver.next(from.type(), () -> from.names(rule)));
    }
    return node;
  }

  /** Returns the node that one resolved step leads to. */
  public TypeNode child(PathResolver.Step step) {
    return step.position() < 0 ? items(step.segment()) : children().get(step.position());
  }

  /** Returns the steps from the root to this node. */
  public FieldPath route() {
    return new FieldPath(lineage().stream().map(TypeNode::segment).toList());
  }
}
