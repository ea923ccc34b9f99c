package dev.structwright.internal.connect.edit;

import dev.structwright.ValueException;
import dev.structwright.internal.connect.column.PathValue;
import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Types;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditRules;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Edits and reads as Columns, which have no Dataset. On classic Spark these learn their types from
 * the analyzer. Here they go by the schema that they were given, and check that it is the true one.
 */
public final class ColumnEdits {
  private ColumnEdits() {}

  public static Column placeholder() {
    return NewValue.placeholder();
  }

  /** Throws what the edit would throw on rows of {@code schema}. */
  public static void check(Edit edit, StructType schema, Names names) {
    List<Value> columns =
        Arrays.stream(schema.fields())
            .map(field -> Value.stored(FieldPath.column(field.name()), field))
            .toList();
    EditWalk.apply(edit, row(schema, columns, names));
  }

  /** Returns the top-level column with the edit made, under its name and with its metadata. */
  public static Column edit(StructField column, Edit edit, Names names) {
    requireOwnInput(edit);
    Column stored = FieldPath.column(column.name());
    Refusal otherSchema =
        Refusal.of(
            new ValueException(
                FieldPath.quote(column.name()),
                "the column is not as the schema of the PathLens says. On Spark Connect, make the lens from the DataFrame's own schema, or use Edits."));
    Members row =
        row(
            new StructType().add(column),
            List.of(Value.assumed(stored, column, otherSchema)),
            names);
    EditWalk.apply(edit, row);
    // A struct is rebuilt from the fields that the schema has, which would lose any other.
    Column differs = functions.typeof(stored).notEqual(column.dataType().catalogString());
    boolean rebuilds = edit.path().segments().size() > 1;
    return row.columns(
            part ->
                (rebuilds ? part.value().after(otherSchema.where(differs)) : part.value())
                    .named(part.name(), part.metadata()))[0];
  }

  static void requireOwnInput(Edit edit) {
    if (edit.change() instanceof Edit.Put put && new NewValue(put).usesOtherThan(put.input())) {
      throw EditRules.foreignInput(edit.path());
    }
  }

  private static Members row(StructType schema, List<Value> columns, Names names) {
    return Members.ofRow(schema, columns, new Level(Scope.ofColumn(), names, Types.NONE, null));
  }

  /** Returns the value at {@code path}, which starts at {@code column}. */
  public static Column read(StructField column, FieldPath path, Names names) {
    List<TypeNode> steps = TypeNode.of(new StructType().add(column)).resolve(path, names).lineage();
    return PathValue.of(
            Value.stored(FieldPath.column(column.name()), column), steps.subList(1, steps.size()))
        .column();
  }
}
