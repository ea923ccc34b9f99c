package dev.structwright.internal.files.infer;

import dev.structwright.internal.core.schema.TypeTable;
import dev.structwright.internal.encode.Component;
import dev.structwright.internal.encode.FieldReader;
import dev.structwright.internal.encode.FieldWriter;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.ValueTypes;
import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Stands in for the record that {@code toJava} would write for a schema. The readers can parse rows
 * by it, but there is no class to make objects of.
 */
final class DraftRecord extends RecordType<Object> {

  DraftRecord(StructType schema) {
    super(
        Record.class,
        Arrays.stream(schema.fields()).map(DraftRecord::component).toArray(Component[]::new));
  }

  private static Component component(StructField field) {
    return Component.of(field.name(), record -> null, typeOf(field.dataType()).nullable());
  }

  private static ValueType<?> typeOf(DataType type) {
    if (type instanceof StructType struct) {
      return new DraftRecord(struct);
    }
    if (type instanceof ArrayType array) {
      return ValueTypes.list(typeOf(array.elementType()).nullable());
    }
    if (type instanceof MapType map) {
      return ValueTypes.map(typeOf(map.keyType()), typeOf(map.valueType()).nullable());
    }
    if (type instanceof DecimalType decimal) {
      return ValueTypes.decimal(decimal.precision(), decimal.scale());
    }
    return ValueTypes.of(Objects.requireNonNull(TypeTable.javaTypeOf(type)));
  }

  @Override
  protected void write(Object value, FieldWriter out) {
    throw new UnsupportedOperationException("A draft record has no objects");
  }

  @Override
  protected Object read(FieldReader in) {
    throw new UnsupportedOperationException("A draft record has no objects");
  }
}
