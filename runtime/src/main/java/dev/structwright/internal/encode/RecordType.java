package dev.structwright.internal.encode;

import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.StructShape;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A record, stored as a struct. The processor writes one subclass per record, so that its accessors
 * and its constructor are called directly.
 */
public abstract class RecordType<T> extends ValueType<T> {
  private final Class<?> recordClass;
  private final List<Component> components;
  private final StructShape shape;

  protected RecordType(Class<?> recordClass, Component... components) {
    this.recordClass = recordClass;
    this.components = List.of(components);
    this.shape = new StructShape(this.components.stream().map(Component::field).toList());
  }

  /** Returns one component's value. */
  public final @Nullable Object get(T value, int index) {
    return components.get(index).get(value);
  }

  /** Writes every component, in order. */
  protected abstract void write(T value, FieldWriter out);

  /** Calls the canonical constructor. */
  protected abstract T read(FieldReader in);

  public final Class<?> recordClass() {
    return recordClass;
  }

  public final List<Component> components() {
    return components;
  }

  @Override
  public final StructShape shape() {
    return shape;
  }

  /** Whether this is a sealed interface, whose components are its cases. */
  public boolean isSealed() {
    return false;
  }

  /** Returns a copy of {@code value}, the record at {@code path}, with one component replaced. */
  public final T with(T value, int index, @Nullable Object replacement, String path) {
    return construct(new ObjectFieldReader(i -> i == index ? replacement : get(value, i), path));
  }

  final T construct(FieldReader in) {
    try {
      return read(in);
    } catch (StructwrightException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ValueException(
          in.path(),
          "The constructor of " + recordClass.getSimpleName() + " refused the values: " + e,
          e);
    }
  }

  @Override
  final ValueWriter<T> writer(UnsafeWriter out, String path, DataType kept) {
    StructField[] columns = ((StructType) kept).fields();
    int[] indexes =
        Arrays.stream(columns)
            .mapToInt(column -> shape.nested().fieldIndex(column.name()))
            .toArray();
    UnsafeRowWriter row = new UnsafeRowWriter(out, columns.length);
    SlotWriter<?>[] writers = new SlotWriter<?>[columns.length];
    Arrays.setAll(
        writers,
        i ->
            components
                .get(indexes[i])
                .slot()
                .writer(row, FieldPath.child(path, columns[i].name()), columns[i].dataType()));
    FieldWriter fields = new FieldWriter(row, writers);
    boolean whole = columns.length == components.size();
    return (ordinal, value) -> {
      int start = fields.begin();
      if (whole) {
        write(value, fields);
      } else {
        for (int i = 0; i < indexes.length; i++) {
          fields.write(i, get(value, indexes[i]));
        }
      }
      out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
    };
  }

  @Override
  final ValueReader<T> reader(String path) {
    SlotReader<?>[] readers = readers(path);
    return (in, ordinal) -> construct(BinaryFieldReader.ofStruct(in, ordinal, readers, path));
  }

  final SlotReader<?>[] readers(String path) {
    return components.stream()
        .map(component -> component.slot().reader(FieldPath.child(path, component.field().name())))
        .toArray(SlotReader<?>[]::new);
  }
}
