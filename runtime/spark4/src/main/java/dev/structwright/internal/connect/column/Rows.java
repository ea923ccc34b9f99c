package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * A Dataset, and its columns as values. Connect names a column only by its name, which two may
 * share.
 */
public final class Rows {
  /** Names that differ only in letter case count as shared, whatever the session says. */
  private static final Names STRICTEST = new Names(false);

  private final Dataset<?> dataset;
  private final StructType schema;
  private final NameIndex names;
  private final List<Value> columns = new ArrayList<>();

  /** The columns that their own name finds. */
  private final IdentityHashMap<Object, StructField> byName = new IdentityHashMap<>();

  public Rows(Dataset<?> rows) {
    this.schema = rows.schema();
    this.names = namesOf(schema);
    String whole = Nodes.newName("row");
    for (StructField field : schema.fields()) {
      boolean unique = names.matches(field.name()).size() == 1;
      Column column =
          unique
              ? FieldPath.column(field.name())
              : functions.col(whole).getField(number(columns.size()));
      if (unique) {
        byName.put(Nodes.identity(column), field);
      }
      columns.add(Value.stored(column, field));
    }
    Column all = functions.col("*");
    this.dataset =
        byName.size() == columns.size()
            ? rows
            : rows.select(all, functions.struct(all).cast(numbered(schema)).as(whole));
  }

  /** Returns the rows, which may have a further column. */
  public Dataset<?> dataset() {
    return dataset;
  }

  public StructType schema() {
    return schema;
  }

  public List<Value> columns() {
    return columns;
  }

  /** Whether {@code column} is one of these rows' own. */
  boolean has(Column column) {
    return byName.containsKey(Nodes.identity(column));
  }

  /**
   * Returns {@code part} as a column of the result. An unchanged column is given as it is, so that
   * a reference taken from the input Dataset still finds it.
   */
  public Column output(Fields.Part part) {
    Value value = part.value();
    StructField same = byName.get(Nodes.identity(value.column()));
    return same != null && same.equals(part.field())
        ? value.column()
        : value.named(part.name(), part.metadata());
  }

  /**
   * Returns the projections that select {@code outputs}. Inside a loop, Spark takes a name for an
   * earlier output of the same projection before it looks at the input. So where a loop reads a
   * column, the outputs that have an input's name get it only in a second projection.
   */
  List<List<Column>> unshadowed(List<Column> outputs) {
    if (outputs.stream()
        .allMatch(
            output ->
                Trees.count(
                        output,
                        (node, place) -> place.inLambda() && Nodes.mayNameAColumn(node) ? 1 : 0)
                    == 0)) {
      return List.of(outputs);
    }
    List<Column> first = new ArrayList<>();
    List<Column> second = new ArrayList<>();
    for (Column output : outputs) {
      String name = Nodes.givenName(output);
      if (name == null || names.matches(name).isEmpty()) {
        first.add(output);
        second.add(name == null ? output : FieldPath.column(name));
      } else {
        String aside = Nodes.newName("output");
        first.add(output.as(aside));
        second.add(functions.col(aside).as(name));
      }
    }
    return List.of(first, second);
  }

  /** Returns the names of a struct, as {@link Value#field} needs them. */
  public static NameIndex namesOf(DataType struct) {
    return new NameIndex(List.of(((StructType) struct).fieldNames()), STRICTEST);
  }

  /** Returns the same type with a number for each name. A cast to it goes by position. */
  static StructType numbered(StructType struct) {
    StructField[] fields = struct.fields().clone();
    Arrays.setAll(
        fields,
        i ->
            new StructField(
                number(i), fields[i].dataType(), fields[i].nullable(), fields[i].metadata()));
    return new StructType(fields);
  }

  static String number(int position) {
    return "_" + position;
  }
}
