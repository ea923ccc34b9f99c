package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.codegen.StructEdit;
import dev.structwright.internal.classic.reshape.NamedValue;
import dev.structwright.internal.classic.reshape.Projection;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A field that is reached through structs only, and the way to put other fields in its place.
 *
 * @param parent the place of the struct that holds it, or null for a column
 * @param siblings the columns, or the parent's fields, as read from the row
 */
record Place(@Nullable Place parent, List<NamedValue> siblings, int position) {
  static Place of(Dataset<?> rows, String text) {
    FieldPath path = FieldPath.parse(text);
    Names names = Names.of(rows);
    Place place = null;
    for (Segment segment : path.segments()) {
      if (!(segment instanceof Segment.Named named)) {
        throw new PathException(
            path.toString(),
            "Cannot explode or unnest "
                + path
                + ": [], [0] and {} have no meaning here. Name the array or map itself.");
      }
      List<NamedValue> siblings = place == null ? NamedValue.columnsOf(rows) : place.fields(path);
      int position =
          names.require(
              siblings.stream().map(NamedValue::name).toList(),
              named.name(),
              place == null ? "" : place.field().source());
      place = new Place(place, siblings, position);
      Limits.checkLevels(named.name(), place.field().type());
    }
    return Objects.requireNonNull(place);
  }

  /** Returns the field, as read from the row. */
  NamedValue field() {
    return siblings.get(position);
  }

  /**
   * Returns the field for use in a {@linkplain #replace replacement}. There it is nullable only if
   * it is so itself, whatever its parents are.
   */
  NamedValue own() {
    if (parent == null) {
      return field();
    }
    StructField declared = ((StructType) parent.field().type()).fields()[position];
    return field().withValue(new Argument(0, declared.dataType(), declared.nullable()));
  }

  /** Returns {@code rows}, which has at least the input's columns, with the field replaced. */
  Dataset<Row> replace(Dataset<?> rows, List<NamedValue> replacements) {
    String remedy = "Rename or drop one of them first.";
    List<NamedValue> all = new ArrayList<>(siblings);
    all.remove(position);
    all.addAll(position, replacements);
    if (parent == null) {
      return Projection.select(rows, all, remedy);
    }
    Projection.requireDistinct(all, Names.of(rows), remedy);
    return parent.edit(rows, steps(replacements, all));
  }

  private Dataset<Row> edit(Dataset<?> rows, List<FieldStep> steps) {
    NamedValue edited = field().retyped(StructEdit.of(own().value(), steps), field().source());
    return parent == null
        ? replace(rows, List.of(edited))
        : parent.edit(rows, List.of(put(edited, field().name())));
  }

  private List<FieldStep> steps(List<NamedValue> replacements, List<NamedValue> all) {
    String name = field().name();
    if (replacements.size() == 1 && replacements.get(0).name().equals(name)) {
      return List.of(put(replacements.get(0), name));
    }
    // A replacement may have the old field's name, so that steps aside until all have read it.
    Set<String> taken = all.stream().map(NamedValue::name).collect(Collectors.toSet());
    String aside = name;
    while (taken.contains(aside)) {
      aside += "_";
    }
    List<FieldStep> steps = new ArrayList<>(List.of(new FieldStep.Rename(name, aside, true)));
    for (NamedValue replacement : replacements) {
      steps.add(put(replacement, aside));
      steps.add(new FieldStep.Move(replacement.name(), aside));
    }
    steps.add(new FieldStep.Drop(aside, true));
    return steps;
  }

  /** A value that does not read the old field leaves it free to be pruned. */
  private static FieldStep put(NamedValue output, String old) {
    List<String> reads = Argument.countFree(output.value()) == 0 ? List.of() : List.of(old);
    return new FieldStep.Put(output.name(), output.value(), reads, output.metadata(), true);
  }

  private List<NamedValue> fields(FieldPath path) {
    DataType type = field().type();
    if (type instanceof StructType) {
      return field().fields();
    }
    String source = field().source();
    throw new PathException(
        path.toString(),
        type instanceof ArrayType || type instanceof MapType
            ? path
                + " leads through the "
                + type.typeName()
                + " "
                + source
                + ". Explode "
                + source
                + " first."
            : "There is no field "
                + path
                + ": "
                + source
                + " is "
                + type.simpleString()
                + ", which has no fields.");
  }
}
