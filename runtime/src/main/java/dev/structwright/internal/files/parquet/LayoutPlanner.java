package dev.structwright.internal.files.parquet;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Leniency;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.core.schema.Widening;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Target target;
  private final Footer footer;
  private final Names names;
  private final boolean byId;
  private final Set<String> offered;
  private final List<StructField> folders = new ArrayList<>();
  private final Map<String, Layout.FilterColumn> leaves = new HashMap<>();
  private boolean reusable = true;

  /** A type as Spark is asked for it, and the same values as they are bound. */
  private record Request(DataType type, DataType view) {}

  /** {@code offered} are the columns for which the file's folders have a value. */
  LayoutPlanner(Target target, Footer footer, Set<String> offered, boolean byId) {
    this.target = target;
    this.footer = footer;
    this.names = target.settings().names();
    this.byId = byId;
    this.offered = offered;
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
    FileStruct row = new FileStruct(root, "");
    row.fields(shape, List.of());
    boolean foldersGiveAll = offered.containsAll(List.of(shape.flat().fieldNames()));
    if (!foldersGiveAll && offered.containsAll(row.found)) {
      throw new SchemaException(
          "",
          "It has none of the columns of %s%s, but: %s. Check the path, or set the names with @Name."
              .formatted(
                  target.name(),
                  offered.isEmpty() ? "" : " other than those that its folders name",
                  Names.list("", row.storedNames())));
    }
    List<StructField> inputs = Stream.concat(folders.stream(), row.view.stream()).toList();
    // The nullable columns that may be absent are in the view already.
    Leniency leniency = target.settings().without(ReadFlag.MISSING_COLUMNS).leniency();
    List<Binding> bindings =
        Binder.columns(struct(inputs), shape, target.name(), Binder.Use.SELECT, names, leniency);
    List<Expression> values =
        new Conformer(Binder.Use.SELECT)
            .fields(bindings, i -> new BoundReference(i, inputs.get(i).dataType(), true));
    return new Layout(struct(row.request), folders, bindings, values, leaves, row.found, reusable);
  }

  /** {@code steps} are the names by which a filter reaches the value, or null if none can. */
  private Request read(FileColumn column, Shape shape, String path, @Nullable List<String> steps) {
    if (column.type() instanceof StructType && shape instanceof StructShape wanted) {
      FileStruct struct = new FileStruct(column, path);
      struct.fields(wanted, steps);
      if (struct.found.isEmpty() && !column.children().isEmpty()) {
        // Only a field that the file has can tell a null struct from a struct of nulls.
        FileColumn witness = column.cheapestChild();
        struct.request.add(field(witness.name(), witness.leastType()));
      }
      return new Request(struct(struct.request), struct(struct.view));
    }
    if (column.type() instanceof ArrayType && shape instanceof Shape.Sequence wanted) {
      Request element = read(column.children().get(0), wanted.element(), path + "[]", null);
      return new Request(new ArrayType(element.type(), true), new ArrayType(element.view(), true));
    }
    if (column.type() instanceof MapType && shape instanceof Shape.Mapping wanted) {
      Request key = read(column.children().get(0), wanted.key(), FieldPath.keys(path), null);
      Request value = read(column.children().get(1), wanted.value(), path + "{}", null);
      return new Request(
          new MapType(key.type(), value.type(), true), new MapType(key.view(), value.view(), true));
    }
    return leaf(column, shape, path, steps);
  }

  private Request leaf(FileColumn column, Shape shape, String path, @Nullable List<String> steps) {
    DataType wanted = shape.nested();
    // A collation says how text compares, and the record has its own say in that.
    DataType type = column.type() instanceof StringType ? DataTypes.StringType : column.type();
    if (column.refused() == null && Widening.isSafe(type, wanted)) {
      if (steps != null) {
        leaves.put(Pushdown.name(steps), new Layout.FilterColumn(column, shape, false));
      }
      return new Request(type, type);
    }
    // A writer that saw no value could not know the column's type.
    if (footer.holdsOnlyNulls(column)) {
      reusable = false;
      return new Request(type, DataTypes.NullType);
    }
    if (column.refused() != null) {
      throw new SchemaException(
          path,
          "%s is %s, which Spark cannot read. Write it as %s, or leave it out of %s."
              .formatted(path, column.refused(), wanted.simpleString(), target.name()));
    }
    return new Request(type, type);
  }

  private static StructField field(String name, DataType type) {
    return new StructField(name, type, true, Metadata.empty());
  }

  private static StructType struct(List<StructField> fields) {
    return new StructType(fields.toArray(StructField[]::new));
  }

  /** The file's row or one of its structs, whose fields are being chosen. */
  private final class FileStruct {
    final List<StructField> request = new ArrayList<>();
    final List<StructField> view = new ArrayList<>();

    /** The record's flat names for the fields that the file has. */
    final Set<String> found = new HashSet<>();

    private final List<FileColumn> stored;
    private final TypeNode node;
    private final Set<String> taken = new HashSet<>();
    private final String path;
    private boolean lacks;

    FileStruct(FileColumn column, String path) {
      this.stored = column.children();
      this.node = TypeNode.of(column.type());
      this.path = path;
    }

    List<String> storedNames() {
      return stored.stream().map(FileColumn::name).toList();
    }

    void fields(StructShape shape, @Nullable List<String> steps) {
      choose(shape.fields().stream().map(FlatPart::of).toList(), shape, steps);
      if (lacks) {
        // The file will be refused, and its other names help to explain why.
        stored.stream()
            .filter(column -> !taken.contains(column.name()))
            .filter(column -> !byId || column.id() == null || !isWanted(shape, column.name()))
            .forEach(column -> view.add(field(column.name(), DataTypes.NullType)));
      }
    }

    private boolean isWanted(StructShape shape, String name) {
      return Arrays.stream(shape.flat().fieldNames()).anyMatch(own -> names.same(own, name));
    }

    private void choose(List<FlatPart> parts, Shape parent, @Nullable List<String> steps) {
      for (int i = 0; i < parts.size(); i++) {
        FlatPart part = parts.get(i);
        List<String> next =
            steps != null && parent instanceof StructShape struct
                ? Stream.concat(steps.stream(), Stream.of(struct.fields().get(i).name())).toList()
                : null;
        if (part.spread() == null) {
          column(part, next);
        } else {
          flattened(part, next);
        }
      }
    }

    private void flattened(FlatPart part, @Nullable List<String> steps) {
      List<String> pieces =
          part.names().stream().filter(name -> part.isPiece(matches(part, name))).toList();
      if (!pieces.isEmpty() && part.isHeldNested(pieces.get(0), node.names(names))) {
        take(part, pieces, steps, false);
      } else if (part.whenMissing() == null
          || !part.isAbsentFrom(node.names(names))
          || part.columns().stream().anyMatch(column -> isInFolder(column.name()))) {
        choose(
            part.parts(),
            part.shape(),
            pieces.isEmpty() && part.whenMissing() == null ? steps : null);
        take(part, pieces, null, false);
      }
    }

    private boolean isInFolder(String name) {
      return path.isEmpty() && offered.contains(name);
    }

    private void column(FlatPart part, @Nullable List<String> steps) {
      // Filters skip files by such a folder, so no alias may give a value where the folder has
      // null.
      List<String> known = isInFolder(part.name()) ? part.ownNames() : part.names();
      List<String> held = known.stream().filter(name -> !matches(part, name).isEmpty()).toList();
      List<String> inFolders =
          known.stream().filter(name -> isInFolder(name) && !held.contains(name)).toList();
      inFolders.forEach(name -> folders.add(field(name, part.shape().nested())));
      take(part, held, steps, !inFolders.isEmpty());
      if (held.isEmpty() && inFolders.isEmpty()) {
        absent(part);
      }
    }

    /**
     * Asks for the columns that hold {@code part} under these of its names. Among several sources
     * of the value, filters reach only the one with the present name, which decides wherever it is
     * not null.
     */
    private void take(
        FlatPart part, List<String> held, @Nullable List<String> steps, boolean alsoInFolder) {
      boolean several = held.size() > 1 || alsoInFolder;
      boolean scalar = part.shape() instanceof Shape.Scalar;
      List<String> filtered = scalar || part.whenMissing() == null ? steps : null;
      for (String name : held) {
        part.columns().forEach(column -> found.add(column.name()));
        List<TypeNode> matches = matches(part, name);
        FileColumn column = stored.get(matches.get(0).position());
        if (matches.size() > 1) {
          lacks = true;
        } else if (taken.add(column.name()) || name.equals(part.name())) {
          Request asked =
              read(
                  column,
                  part.shape(),
                  FieldPath.child(path, name),
                  !several || name.equals(part.name()) ? filtered : null);
          request.add(field(column.name(), asked.type()));
          view.add(field(name, asked.view()));
        }
      }
      if (filtered != null && (several || part.whenMissing() != null)) {
        String own = Pushdown.name(filtered);
        List<String> reached =
            scalar
                ? List.of(own)
                : leaves.keySet().stream().filter(name -> name.startsWith(own + ".")).toList();
        for (String name : reached) {
          leaves.computeIfPresent(
              name, (key, leaf) -> new Layout.FilterColumn(leaf.column(), leaf.wanted(), true));
        }
      }
    }

    private void absent(FlatPart part) {
      Optional<String> misspelled = lookalike(part);
      if (part.whenMissing() != null && misspelled.isPresent()) {
        String label = FieldPath.child(path, part.name());
        throw new SchemaException(
            label,
            label
                + " is missing, but "
                + misspelled.get()
                + " is there. Name it in @Formerly, or use allowMissingColumns() to take the default.");
      }
      if (part.whenMissing() == null && part.optional() && misspelled.isEmpty()) {
        DataType type = part.shape().nested().asNullable();
        request.add(field(unusedName(part.name()), type));
        view.add(field(part.name(), type));
      } else {
        lacks |= part.whenMissing() == null;
      }
    }

    /**
     * Finds the columns for a field. If exactly one column has the field's id, it is that one. A
     * column with another id is another field, whatever its name. Flat columns may share the id of
     * the field that they came from, and then their names decide.
     */
    private List<TypeNode> matches(FlatPart part, String name) {
      List<TypeNode> named = TypeMatcher.candidates(node, name, names);
      StructField wanted = new StructField(part.name(), DataTypes.NullType, true, part.metadata());
      if (!byId || !name.equals(part.name()) || !ParquetUtils.hasFieldId(wanted)) {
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

    private Optional<String> lookalike(FlatPart part) {
      List<String> others =
          storedNames().stream().filter(name -> !names.same(name, part.name())).toList();
      return target.settings().has(ReadFlag.MISSING_COLUMNS)
          ? Optional.empty()
          : part.ownNames().stream()
              .flatMap(name -> Spelling.lookalike(name, others).stream())
              .findFirst();
    }
  }
}
