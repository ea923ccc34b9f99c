package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.classic.edit.Fields;
import dev.structwright.internal.classic.reshape.NamedValue;
import dev.structwright.internal.classic.reshape.Projection;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Moves top-level columns into a struct. */
final class Nester {
  private Nester() {}

  static Dataset<Row> nest(Dataset<?> rows, @Nullable String name, String[] columns) {
    if (name == null || name.isEmpty()) {
      throw new PathException("", "The struct's name is null or empty. Give it a name.");
    }
    String path = FieldPath.quote(name);
    if (columns.length == 0) {
      throw new SchemaException(path, "No columns were given for " + path + ". Name at least one.");
    }
    Names names = Names.of(rows);
    Fields input = Fields.of(rows);
    List<NamedValue> all = NamedValue.columnsOf(rows);
    BitSet moved = new BitSet();
    List<NamedValue> fields = new ArrayList<>();
    for (String column : columns) {
      int position = position(column, input, names);
      moved.set(position);
      fields.add(all.get(position));
    }
    Projection.requireDistinct(fields, names, "Name each column once.");
    List<NamedValue> outputs = new ArrayList<>();
    IntStream.range(0, all.size()).filter(i -> !moved.get(i)).forEach(i -> outputs.add(all.get(i)));
    Expression struct =
        TypedStruct.of(
            new StructType(fields.stream().map(NamedValue::asField).toArray(StructField[]::new)),
            fields.stream().map(NamedValue::value).toList());
    String source =
        fields.stream().map(NamedValue::source).collect(Collectors.joining(", ", "struct(", ")"));
    outputs.add(new NamedValue(name, struct, Metadata.empty(), source));
    return Projection.select(
        rows, outputs, "Give the struct another name, or nest that column too.");
  }

  /** Takes a name as it is, so that those from {@code columns()} work, or else in backticks. */
  private static int position(@Nullable String column, Fields input, Names names) {
    if (column != null && input.matches(column).size() == 1) {
      return input.matches(column).get(0);
    }
    FieldPath path = FieldPath.parse(column);
    if (path.segments().size() == 1 && path.segments().get(0) instanceof Segment.Named named) {
      return names.require(input.names(), named.name(), "");
    }
    throw new PathException(
        path.toString(),
        "There is no column "
            + path
            + ", and nest takes only top-level columns. Bring a field to the top with select or unnest first.");
  }
}
