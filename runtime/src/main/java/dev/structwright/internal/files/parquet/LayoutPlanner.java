package dev.structwright.internal.files.parquet;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.core.schema.Widening;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.value.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.execution.datasources.parquet.ParquetUtils;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the record's columns in one file, at every depth. It leaves out those that the record does
 * not use, and adds the nullable ones that the file lacks, which Spark then reads as null. The
 * {@link Binder} then decides whether they fit.
 */
final class LayoutPlanner {
  private static final Origin COMPUTED = new Origin.Computed();

  private final Target target;
  private final Footer footer;
  private final Names names;
  private final boolean byId;
  private final Map<String, Cell> offered = new HashMap<>();
  private final List<Cell> folders = new ArrayList<>();
  private final Map<String, Layout.FilterColumn> leaves = new HashMap<>();
  private boolean reusable = true;

  /**
   * A type as Spark is asked for it, and the same values as they are bound.
   *
   * @param exact whether the values are the record's as they stand
   */
  private record Request(DataType type, DataType view, boolean exact) {}

  /** {@code given} are the columns for which the file's folders have a value. */
  LayoutPlanner(Target target, Footer footer, Set<Cell> given, boolean byId) {
    this.target = target;
    this.footer = footer;
    this.names = target.settings().names();
    this.byId = byId;
    given.forEach(cell -> offered.put(cell.name(), cell));
  }

  /** Refuses a file whose columns do not fit. */
  Layout plan() {
    try {
      return plan(FileColumn.of(footer));
    } catch (SchemaException e) {
      throw new SchemaException(e.path(), footer.path() + ": " + e.getMessage());
    }
  }

  private Layout plan(FileColumn root) {
    StructShape shape = target.record().type().shape();
    StoredStruct row = new StoredStruct(root, "", true);
    List<Origin> origins = row.fields(shape, List.of());
    boolean foldersGiveAll = offered.keySet().containsAll(List.of(shape.flat().fieldNames()));
    if (!foldersGiveAll && offered.keySet().containsAll(row.found)) {
      throw new SchemaException(
          "",
          "It has none of the columns of "
              + target.name()
              + (offered.isEmpty() ? "" : " other than those that its folders name")
              + ", but: "
              + Names.list("", row.storedNames())
              + ". Check the path, or set the names with @Name.");
    }
    List<StructField> inputs = new ArrayList<>();
    folders.forEach(cell -> inputs.add(field(cell.name(), cell.dataType())));
    inputs.addAll(row.view);
    List<Binding> bindings =
        Binder.columns(struct(inputs), shape, target.name(), Binder.Use.SELECT, names);
    List<Expression> values =
        new Conformer(Binder.Use.SELECT)
            .fields(bindings, i -> new BoundReference(i, inputs.get(i).dataType(), true));
    return new Layout(struct(row.request), folders, values, origins, leaves, row.found, reusable);
  }

  /** {@code steps} are the names by which a filter reaches the value, or null if none can. */
  private Request read(FileColumn column, Shape shape, String path, @Nullable List<String> steps) {
    if (column.type() instanceof StructType && shape instanceof StructShape wanted) {
      StoredStruct struct = new StoredStruct(column, path, false);
      boolean exact = struct.fields(wanted, steps).stream().allMatch(Origin.Read.class::isInstance);
      if (struct.found.isEmpty() && !column.children().isEmpty()) {
        // Only a field that the file has can tell a null struct from a struct of nulls.
        FileColumn witness = column.cheapestChild();
        struct.request.add(field(witness.name(), witness.leastType()));
        exact = false;
      }
      return new Request(struct(struct.request), struct(struct.view), exact);
    }
    if (column.type() instanceof ArrayType && shape instanceof Shape.Sequence wanted) {
      Request element = read(column.children().get(0), wanted.element(), path + "[]", null);
      return new Request(
          new ArrayType(element.type(), true),
          new ArrayType(element.view(), true),
          element.exact());
    }
    if (column.type() instanceof MapType && shape instanceof Shape.Mapping wanted) {
      Request key = read(column.children().get(0), wanted.key(), FieldPath.keys(path), null);
      Request value = read(column.children().get(1), wanted.value(), path + "{}", null);
      return new Request(
          new MapType(key.type(), value.type(), true),
          new MapType(key.view(), value.view(), true),
          key.exact() && value.exact());
    }
    return leaf(column, shape.nested(), path, steps);
  }

  private Request leaf(
      FileColumn column, DataType wanted, String path, @Nullable List<String> steps) {
    // A collation says how text compares, and the record has its own say in that.
    DataType type = column.type() instanceof StringType ? DataTypes.StringType : column.type();
    if (column.refused() == null && Widening.isSafe(type, wanted)) {
      if (steps != null) {
        leaves.put(Pushdown.name(steps), new Layout.FilterColumn(column, wanted));
      }
      return new Request(type, type, type.equals(wanted));
    }
    // A writer that saw no value could not know the column's type.
    if (footer.schema().getType(column.path().toArray(String[]::new)).isPrimitive()
        && column.children().isEmpty()
        && footer.holdsOnlyNulls(column.path())) {
      reusable = false;
      return new Request(type, DataTypes.NullType, false);
    }
    if (column.refused() != null) {
      throw new SchemaException(
          path,
          path
              + " is "
              + column.refused()
              + ", which Spark cannot read. Write it as "
              + wanted.simpleString()
              + ", or leave it out of "
              + target.name()
              + ".");
    }
    return new Request(type, type, false);
  }

  private static StructField field(String name, DataType type) {
    return new StructField(name, type, true, Metadata.empty());
  }

  private static StructType struct(List<StructField> fields) {
    return new StructType(fields.toArray(StructField[]::new));
  }

  /** The file's row or one of its structs, whose fields are being chosen. */
  private final class StoredStruct {
    final List<StructField> request = new ArrayList<>();
    final List<StructField> view = new ArrayList<>();

    /** The record's flat names for the fields that the file has. */
    final Set<String> found = new HashSet<>();

    private final List<FileColumn> stored;
    private final TypeNode node;
    private final Set<String> taken = new HashSet<>();
    private final String path;
    private final boolean top;
    private boolean lacks;

    StoredStruct(FileColumn column, String path, boolean top) {
      this.stored = column.children();
      this.node = TypeNode.of(column.type());
      this.path = path;
      this.top = top;
    }

    List<String> storedNames() {
      return stored.stream().map(FileColumn::name).toList();
    }

    List<Origin> fields(StructShape shape, @Nullable List<String> steps) {
      List<Origin> origins =
          choose(shape.fields().stream().map(FlatPart::of).toList(), shape, steps);
      if (lacks) {
        // The file will be refused, and its other names help to explain why.
        stored.stream()
            .filter(column -> !taken.contains(column.name()))
            .filter(column -> !byId || column.id() == null || !isWanted(shape, column.name()))
            .forEach(column -> view.add(field(column.name(), DataTypes.NullType)));
      }
      return origins;
    }

    private boolean isWanted(StructShape shape, String name) {
      return Arrays.stream(shape.flat().fieldNames()).anyMatch(own -> names.same(own, name));
    }

    private List<Origin> choose(List<FlatPart> parts, Shape parent, @Nullable List<String> steps) {
      List<Origin> origins = new ArrayList<>();
      for (FlatPart part : parts) {
        List<String> next =
            steps != null && parent instanceof StructShape struct
                ? Stream.concat(
                        steps.stream(), Stream.of(struct.fields().get(origins.size()).name()))
                    .toList()
                : null;
        origins.add(
            part.spread() == null || part.isHeldNested(matches(part), node.names(names))
                ? column(part, next)
                : gather(part, next));
      }
      return origins;
    }

    private Origin gather(FlatPart part, @Nullable List<String> steps) {
      List<Origin> fields = choose(part.parts(), part.shape(), steps);
      return part.shape() instanceof StructShape && !fields.contains(COMPUTED)
          ? new Origin.Flattened(fields, part.acceptsNull())
          : COMPUTED;
    }

    private Origin column(FlatPart part, @Nullable List<String> steps) {
      List<TypeNode> matches = matches(part);
      Cell folder = top ? offered.get(part.name()) : null;
      if (!matches.isEmpty()) {
        part.columns().forEach(column -> found.add(column.name()));
      }
      if (matches.size() == 1) {
        FileColumn column = stored.get(matches.get(0).position());
        taken.add(column.name());
        return add(
            column.name(),
            part,
            read(column, part.shape(), FieldPath.child(path, part.name()), steps));
      }
      if (matches.isEmpty() && folder != null) {
        folders.add(folder);
        return part.shape() instanceof Shape.Scalar
            ? new Origin.Folder(folders.size() - 1)
            : COMPUTED;
      }
      if (matches.isEmpty() && part.optional() && !isMisspelled(part)) {
        DataType type = part.shape().nested().asNullable();
        return add(unusedName(part.name()), part, new Request(type, type, true));
      }
      lacks = true;
      return COMPUTED;
    }

    private Origin add(String storedName, FlatPart part, Request asked) {
      request.add(field(storedName, asked.type()));
      view.add(field(part.name(), asked.view()));
      return asked.exact() ? new Origin.Read(request.size() - 1) : COMPUTED;
    }

    /**
     * Finds the columns for a field. If exactly one column has the field's id, it is that one. A
     * column with another id is another field, whatever its name. Flat columns may share the id of
     * the field that they came from, and then their names decide.
     */
    private List<TypeNode> matches(FlatPart part) {
      List<TypeNode> named = TypeMatcher.candidates(node, part.name(), names);
      StructField wanted = new StructField(part.name(), DataTypes.NullType, true, part.metadata());
      if (!byId || !ParquetUtils.hasFieldId(wanted)) {
        return named;
      }
      Integer id = ParquetUtils.getFieldId(wanted);
      List<TypeNode> numbered =
          node.children().stream().filter(column -> id.equals(idOf(column))).toList();
      return numbered.size() == 1
          ? numbered
          : named.stream()
              .filter(column -> idOf(column) == null || id.equals(idOf(column)))
              .toList();
    }

    private @Nullable Integer idOf(TypeNode column) {
      return stored.get(column.position()).id();
    }

    private String unusedName(String name) {
      return !node.names(names).matches(name).isEmpty() ? unusedName(name + " (absent)") : name;
    }

    private boolean isMisspelled(FlatPart part) {
      List<String> others =
          storedNames().stream().filter(name -> !names.same(name, part.name())).toList();
      return !target.settings().has(ReadFlag.MISSING_COLUMNS)
          && Spelling.lookalike(part.name(), others).isPresent();
    }
  }
}
