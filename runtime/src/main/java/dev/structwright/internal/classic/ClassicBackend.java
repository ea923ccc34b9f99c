package dev.structwright.internal.classic;

import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.edit.ColumnEdit;
import dev.structwright.internal.classic.edit.EditWalk;
import dev.structwright.internal.classic.edit.PathValue;
import dev.structwright.internal.classic.edit.Placeholder;
import dev.structwright.internal.classic.edit.StructCalls;
import dev.structwright.internal.classic.encode.Codec;
import dev.structwright.internal.classic.encode.RecordMapping;
import dev.structwright.internal.classic.encode.ValueMapping;
import dev.structwright.internal.classic.reshape.Reshaper;
import dev.structwright.internal.classic.rule.Fence;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.classic.udf.ClassicUdfs;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.plan.Udf;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Runs plans on a classic session. It only says which class does what. */
public final class ClassicBackend implements Backend {
  @Override
  public Names activeNames() {
    return Expressions.activeNames();
  }

  @Override
  public Column placeholder() {
    return SparkShim.column(new Placeholder());
  }

  @Override
  public Column constant(Slot<?> slot, @Nullable Object value, String path) {
    return SparkShim.column(
        new Literal(Codec.encode(slot, value, path), slot.type().shape().nested()));
  }

  @Override
  public <T> Encoder<T> encoder(SlotHandle value) {
    return SparkShim.encoder(
        value instanceof SlotHandle.OfRecord whole
            ? new RecordMapping(whole.record())
            : new ValueMapping(value));
  }

  @Override
  public UserDefinedFunction udf(Udf function) {
    return ClassicUdfs.of(function);
  }

  @Override
  public Column run(Routine routine, List<Column> arguments) {
    Rules.installInActiveSession();
    return routine.on(arguments);
  }

  @Override
  public Dataset<Row> analyzed(Dataset<Row> rows) {
    return rows;
  }

  @Override
  public boolean runsInScans() {
    return true;
  }

  @Override
  public Dataset<Row> required(Dataset<Row> values, String path, String problem) {
    Attribute value = Expressions.columns(values).get(0);
    return Fence.after(values)
        .select(SparkShim.column(RequireValue.of(value, path, problem)).as(value.name()));
  }

  @Override
  public Dataset<Row> reshape(Dataset<?> rows, Reshaping plan) {
    return Reshaper.apply(rows, plan);
  }

  @Override
  public Dataset<Row> edit(Dataset<?> rows, List<Edit> edits) {
    return EditWalk.applyAll(rows, edits);
  }

  @Override
  public void check(Edit edit, StructType schema) {
    ColumnEdit.check(edit, schema);
  }

  @Override
  public Column editColumn(StructField column, Edit edit) {
    return ColumnEdit.of(edit, column.name());
  }

  @Override
  public Column putInColumn(String column, Edit put) {
    return ColumnEdit.of(put, column);
  }

  @Override
  public Column readColumn(StructField column, FieldPath path, String name) {
    return SparkShim.column(
            Deferred.map(
                "get",
                SparkShim.expression(FieldPath.column(column.name())),
                value -> PathValue.of(value, column.name(), path, activeNames())))
        .as(name);
  }

  @Override
  public Column editStruct(Column struct, List<Edit> edits) {
    return SparkShim.column(StructCalls.edit(SparkShim.expression(struct), edits));
  }

  @Override
  public Column item(Column container, Segment position) {
    return SparkShim.column(PathValue.item(SparkShim.expression(container), position));
  }
}
