package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.Slot;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The codec of a record or a sealed interface, which is stored as a struct. */
record RecordCodec<T>(RecordType<T> type) implements Codec<T> {
  @Override
  public ValueWriter<T> writer(UnsafeWriter out, String path, DataType kept) {
    StructField[] columns = ((StructType) kept).fields();
    UnsafeRowWriter row = new UnsafeRowWriter(out, columns.length);
    int[] indexes = new int[columns.length];
    SlotWriter<?>[] writers = new SlotWriter<?>[columns.length];
    for (int i = 0; i < columns.length; i++) {
      indexes[i] = type.shape().nested().fieldIndex(columns[i].name());
      Slot<?> slot = type.components().get(indexes[i]).slot();
      String field = FieldPath.child(path, columns[i].name());
      writers[i] = new SlotWriter<>(slot, row, field, columns[i].dataType());
    }
    BinaryFieldWriter fields = new BinaryFieldWriter(row, writers);
    boolean whole = columns.length == type.components().size();
    return (ordinal, value) -> {
      int start = fields.begin();
      if (whole) {
        type.writeAll(value, fields);
      } else {
        for (int i = 0; i < indexes.length; i++) {
          fields.write(i, type.get(value, indexes[i]));
        }
      }
      out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
    };
  }

  @Override
  public ValueReader<T> reader(String path) {
    SlotReader<?>[] readers = readers(type, path);
    return (in, ordinal) -> type.construct(BinaryFieldReader.ofStruct(in, ordinal, readers, path));
  }

  static SlotReader<?>[] readers(RecordType<?> type, String path) {
    return type.components().stream()
        .map(
            component ->
                new SlotReader<>(component.slot(), FieldPath.child(path, component.field().name())))
        .toArray(SlotReader<?>[]::new);
  }
}
