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
  private final boolean sharesNames;
  private final List<Value> columns = new ArrayList<>();

  /** Each column as a result has it when it is unchanged. */
  private final List<Column> unchanged = new ArrayList<>();

  private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();

  public Rows(Dataset<?> rows) {
    this.schema = rows.schema();
    this.names = namesOf(schema);
    this.sharesNames = names.fields().stream().anyMatch(this::isShared);
    String whole = Nodes.newName("row");
    for (StructField field : schema.fields()) {
      boolean unique = !sharesNames || !isShared(field.name());
      Column column =
          unique
              ? FieldPath.column(field.name())
              : functions.col(whole).getField(number(columns.size()));
      Value value = Value.stored(column, field);
      positions.put(Nodes.identity(column), columns.size());
      columns.add(value);
      unchanged.add(unique ? column : value.named(field.name(), field.metadata()));
    }
    Column all = functions.col("*");
    this.dataset =
        sharesNames
            ? rows.select(all, Nodes.relabelled(functions.struct(all), numbered(schema)).as(whole))
            : rows;
  }

  /** Whether two columns have the same name. */
  boolean sharesNames() {
    return sharesNames;
  }

  boolean isShared(String name) {
    return named(name).size() > 1;
  }

  /** Returns the positions of the columns that {@code name} may stand for. */
  List<Integer> named(String name) {
    return names.matches(name);
  }

  /** Returns what {@link #output} gives for the column at that position when it is unchanged. */
  Column unchanged(int position) {
    return unchanged.get(position);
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
    return positions.containsKey(Nodes.identity(column));
  }

  /**
   * Returns {@code part} as a column of the result. An unchanged column is given as it is, so that
   * a reference taken from the input Dataset still finds it.
   */
  public Column output(Fields.Part part) {
    Value value = part.value();
    Integer position = positions.get(Nodes.identity(value.column()));
    return position != null && schema.fields()[position].equals(part.field())
        ? unchanged(position)
        : value.named(part.name(), part.metadata());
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
