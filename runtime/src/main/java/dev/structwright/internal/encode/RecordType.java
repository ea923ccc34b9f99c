package dev.structwright.internal.encode;

import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.StructShape;
import java.util.List;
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
    return construct(FieldReader.of(i -> i == index ? replacement : get(value, i), path));
  }

  /** Gives {@code out} every component of {@code value}, in order. */
  public final void writeAll(T value, FieldWriter out) {
    write(value, out);
  }

  /** Makes a record, and reports what its constructor throws as a refusal. */
  public final T construct(FieldReader in) {
    try {
      return read(in);
    } catch (RuntimeException e) {
      throw refusedBy(recordClass, e, in.path);
    }
  }

  /** Returns the refusal for what a record's constructor has thrown. */
  public static StructwrightException refusedBy(
      Class<?> recordClass, Throwable thrown, String path) {
    return thrown instanceof StructwrightException ours
        ? ours
        : new ValueException(
            path,
            "The constructor of " + recordClass.getSimpleName() + " refused the values: " + thrown,
            thrown);
  }
}
