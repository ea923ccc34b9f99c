package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@code @Scalar} record, stored as its one component. */
public final class ScalarRecordType<A, B> extends WrapperType<A, B> {
  private final Class<?> recordClass;
  private final Function<A, @Nullable B> accessor;
  private final Function<B, A> constructor;

  ScalarRecordType(
      Class<?> recordClass,
      Function<A, @Nullable B> accessor,
      Function<B, A> constructor,
      ValueType<B> stored) {
    super(stored);
    this.recordClass = recordClass;
    this.accessor = accessor;
    this.constructor = constructor;
  }

  public Class<?> recordClass() {
    return recordClass;
  }

  @Override
  public B to(A value, String path) {
    B content = accessor.apply(value);
    if (content == null) {
      throw new ValueException(
          path,
          "The %s holds null, and would come back as a null %1$s. Give it a value, or use null in its place."
              .formatted(recordClass.getSimpleName()));
    }
    return content;
  }

  @Override
  public A from(B value, String path) {
    try {
      return constructor.apply(value);
    } catch (RuntimeException e) {
      throw RecordType.refusedBy(recordClass, e, path);
    }
  }
}
