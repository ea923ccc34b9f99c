package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.shim.RecordObjectType;
import dev.structwright.internal.classic.shim.RowMapping;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The expressions of a record's encoder. */
public final class RecordMapping implements RowMapping {
  private static final long serialVersionUID = 1L;

  private final RecordHandle handle;

  private RecordMapping(RecordHandle handle) {
    this.handle = handle;
  }

  /** Returns the encoder for a record whose type the processor wrote. */
  public static <T> Encoder<T> encoder(RecordType<T> type) {
    return SparkShim.encoder(new RecordMapping(new RecordHandle(type)));
  }

  @Override
  public Class<?> recordClass() {
    return handle.type().recordClass();
  }

  @Override
  public StructType schema() {
    return handle.type().shape().nested();
  }

  @Override
  public RecordObjectType objectType() {
    return new RecordObjectType(recordClass());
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
