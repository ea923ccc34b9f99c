package dev.structwright.internal.files.parquet;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.edit.Fields;
import dev.structwright.internal.classic.reshape.Nesting;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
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
 * not use, and adds the nullable ones that the file lacks, which Spark then reads as null. {@link
 * Nesting} has the last word on what fits.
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
  private record Reading(DataType request, DataType view, boolean exact) {}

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
    Struct row = new Struct(root, "", true);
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
    Fields fields =
        new Fields(
            inputs.stream().map(StructField::name).toList(),
            IntStream.range(0, inputs.size())
                .mapToObj(i -> new BoundReference(i, inputs.get(i).dataType(), true))
                .toList(),
            names);
    return new Layout(
        struct(row.request),
        folders,
        Nesting.values(fields, shape, names, target.name()),
        origins,
        leaves,
        row.found,
        reusable);
  }

  /** {@code steps} are the names by which a filter reaches the value, or null if none can. */
  private Reading read(FileColumn column, Shape shape, String path, @Nullable List<String> steps) {
    if (column.type() instanceof StructType && shape instanceof StructShape wanted) {
      Struct struct = new Struct(column, path, false);
      boolean exact = struct.fields(wanted, steps).stream().allMatch(Origin.Read.class::isInstance);
      if (struct.found.isEmpty() && !column.children().isEmpty()) {
        // Only a field that the file has can tell a null struct from a struct of nulls.
        FileColumn witness = column.cheapestChild();
        struct.request.add(field(witness.name(), witness.leastType()));
        exact = false;
      }
      return new Reading(struct(struct.request), struct(struct.view), exact);
    }
    if (column.type() instanceof ArrayType && shape instanceof Shape.Sequence wanted) {
      Reading element = read(column.children().get(0), wanted.element(), path + "[]", null);
      return new Reading(
          new ArrayType(element.request(), true),
          new ArrayType(element.view(), true),
          element.exact());
    }
    if (column.type() instanceof MapType && shape instanceof Shape.Mapping wanted) {
      Reading key = read(column.children().get(0), wanted.key(), Conformer.keyPath(path), null);
      Reading value = read(column.children().get(1), wanted.value(), path + "{}", null);
      return new Reading(
          new MapType(key.request(), value.request(), true),
          new MapType(key.view(), value.view(), true),
          key.exact() && value.exact());
    }
    return leaf(column, shape.nested(), path, steps);
  }

  private Reading leaf(
      FileColumn column, DataType wanted, String path, @Nullable List<String> steps) {
    // A collation says how text compares, and the record has its own say in that.
    DataType type = column.type() instanceof StringType ? DataTypes.StringType : column.type();
    if (column.refused() == null && Widening.isSafe(type, wanted)) {
      if (steps != null) {
        leaves.put(Pushdown.name(steps), new Layout.FilterColumn(column, wanted));
      }
      return new Reading(type, type, type.equals(wanted));
    }
    // A writer that saw no value could not know the column's type.
    if (footer.schema().getType(column.path().toArray(String[]::new)).isPrimitive()
        && column.children().isEmpty()
        && footer.holdsOnlyNulls(column.path())) {
      reusable = false;
      return new Reading(type, DataTypes.NullType, false);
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
    return new Reading(type, type, false);
  }

  private static StructField field(String name, DataType type) {
    return new StructField(name, type, true, Metadata.empty());
  }

  private static StructType struct(List<StructField> fields) {
    return new StructType(fields.toArray(StructField[]::new));
  }

  /** The file's row or one of its structs, whose fields are being chosen. */
  private final class Struct {
    final List<StructField> request = new ArrayList<>();
    final List<StructField> view = new ArrayList<>();

    /** The record's flat names for the fields that the file has. */
    final Set<String> found = new HashSet<>();

    private final List<FileColumn> stored;
    private final Map<String, List<FileColumn>> byName;
    private final Set<String> taken = new HashSet<>();
    private final String path;
    private final boolean top;
    private boolean lacks;

    Struct(FileColumn column, String path, boolean top) {
      this.stored = column.children();
      this.byName =
          stored.stream().collect(Collectors.groupingBy(child -> names.key(child.name())));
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
            part.spread() == null || isHeldNested(part) ? column(part, next) : gather(part, next));
      }
      return origins;
    }

    private Origin gather(FlatPart part, @Nullable List<String> steps) {
      List<Origin> fields = choose(part.parts(), part.shape(), steps);
      return part.shape() instanceof StructShape && !fields.contains(COMPUTED)
          ? new Origin.Flattened(fields, part.nullable())
          : COMPUTED;
    }

    private boolean isHeldNested(FlatPart part) {
      List<FileColumn> whole = matches(part.name(), part.metadata());
      return whole.size() == 1
          && whole.get(0).type().getClass() == part.shape().nested().getClass()
          && part.columns().stream()
              .anyMatch(column -> !byName.containsKey(names.key(column.name())));
    }

    private Origin column(FlatPart part, @Nullable List<String> steps) {
      List<FileColumn> matches = matches(part.name(), part.metadata());
      Cell folder = top ? offered.get(part.name()) : null;
      if (!matches.isEmpty()) {
        part.columns().forEach(column -> found.add(column.name()));
      }
      if (matches.size() == 1) {
        FileColumn column = matches.get(0);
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
        return add(unusedName(part.name()), part, new Reading(type, type, true));
      }
      lacks = true;
      return COMPUTED;
    }

    private Origin add(String storedName, FlatPart part, Reading reading) {
      request.add(field(storedName, reading.request()));
      view.add(field(part.name(), reading.view()));
      return reading.exact() ? new Origin.Read(request.size() - 1) : COMPUTED;
    }

    /**
     * An id that one column has decides. A column with another id is another field, whatever its
     * name. Flat columns may share the id of the field that they came from, and then go by name.
     */
    private List<FileColumn> matches(String name, Metadata metadata) {
      List<FileColumn> named = byName.getOrDefault(names.key(name), List.of());
      StructField wanted = new StructField(name, DataTypes.NullType, true, metadata);
      if (!byId || !ParquetUtils.hasFieldId(wanted)) {
        return named;
      }
      Integer id = ParquetUtils.getFieldId(wanted);
      List<FileColumn> numbered = stored.stream().filter(column -> id.equals(column.id())).toList();
      return numbered.size() == 1
          ? numbered
          : named.stream().filter(column -> column.id() == null || id.equals(column.id())).toList();
    }

    private String unusedName(String name) {
      return byName.containsKey(names.key(name)) ? unusedName(name + " (absent)") : name;
    }

    private boolean isMisspelled(FlatPart part) {
      List<String> others =
          storedNames().stream().filter(name -> !names.same(name, part.name())).toList();
      return !target.settings().has(ReadFlag.MISSING_COLUMNS)
          && Spelling.lookalike(part.name(), others).isPresent();
    }
  }
}
