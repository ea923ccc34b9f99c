package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Plans {@code nest}, which moves top-level columns into a struct. */
public final class NestPlanner {
  private NestPlanner() {}

  public static Reshaping plan(
      StructType schema, @Nullable String name, String[] columns, Names names) {
    if (name == null || name.isEmpty()) {
      throw new PathException("", "The struct's name is null or empty. Give it a name.");
    }
    if (columns.length == 0) {
      String path = FieldPath.quote(name);
      throw new SchemaException(path, "No columns were given for " + path + ". Name at least one.");
    }
    TypeNode row = TypeNode.of(schema);
    List<OutputColumn> all = OutputColumn.childrenOf(row);
    List<OutputColumn> fields =
        Arrays.stream(columns).map(column -> all.get(position(column, row.names(names)))).toList();
    OutputColumn.distinct(fields, names, "Name each column once.");
    all.removeAll(Set.copyOf(fields));
    List<OutputColumn> kept = List.copyOf(all);

    String source =
        fields.stream()
            .map(field -> field.source().path())
            .collect(Collectors.joining(", ", "struct(", ")"));
    all.add(new OutputColumn(name, TypeNode.of(new StructType(), source)));
    OutputColumn.distinct(all, names, "Give the struct another name, or nest that column too.");
    return new Reshaping.Nest(kept, name, fields);
  }

  /**
   * Takes a name as it is, so that the names from {@code columns()} work, and otherwise as a path.
   */
  private static int position(@Nullable String column, NameIndex input) {
    if (column != null && input.matches(column).size() == 1) {
      return input.matches(column).get(0);
    }
    FieldPath path = FieldPath.parse(column);
    if (path.segments().size() == 1) {
      return input.rule().require(input.fields(), path.firstName(), "");
    }
    throw new PathException(
        path.toString(),
        "There is no column "
            + path
            + ", and nest takes only top-level columns. Bring a field to the top with select or unnest first.");
  }
}
