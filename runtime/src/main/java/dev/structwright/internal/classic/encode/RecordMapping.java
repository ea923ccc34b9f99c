package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.shim.RowMapping;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.SlotHandle;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The expressions of a record's encoder. */
public record RecordMapping(RecordHandle handle) implements RowMapping {
  @Override
  public Class<?> recordClass() {
    return handle.type().recordClass();
  }

  @Override
  public SlotHandle described() {
    return new SlotHandle.OfRecord(handle);
  }

  @Override
  public StructType schema() {
    return handle.type().shape().nested();
  }

  /** Spark takes exactly this form apart into columns, and their metadata from the aliases. */
  @Override
  public Expression toStruct(Expression record) {
    List<Expression> children = new ArrayList<>();
    StructField[] fields = schema().fields();
    for (int i = 0; i < fields.length; i++) {
      Expression column =
          EncodeColumn.of(record, new ColumnHandle(handle, i, fields[i].dataType()));
      boolean plain = fields[i].metadata().equals(Metadata.empty());
      children.add(Expressions.text(fields[i].name()));
      children.add(
          plain ? column : Expressions.alias(column, fields[i].name(), fields[i].metadata()));
    }
    Expression struct = new CreateNamedStruct(Seqs.of(children));
    return Expressions.unlessNull(List.of(record), struct, struct.dataType());
  }

  @Override
  public Expression fromStruct(Expression struct) {
    return UnboundRecord.of(struct, handle);
  }
}
