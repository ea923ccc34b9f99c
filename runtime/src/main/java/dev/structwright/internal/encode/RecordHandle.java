package dev.structwright.internal.encode;

import java.io.Serializable;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RecordType} that can travel to executors. Only its generated class is sent, which
 * Spark's deserializer looks up in the application's class loader. No lambda and no converter is.
 */
public final class RecordHandle implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<?> generated;
  private transient @Nullable RecordType<Object> type;

  public RecordHandle(RecordType<?> type) {
    this(type.getClass());
  }

  /** Takes the class that the processor wrote for a record. */
  public RecordHandle(Class<?> generated) {
    this.generated = generated;
  }

  /** Returns a handle on a type that the processor did not write. Such a handle cannot travel. */
  @SuppressWarnings("unchecked") // The type is only asked for its components.
  public static RecordHandle local(RecordType<?> type) {
    RecordHandle handle = new RecordHandle(type);
    handle.type = (RecordType<Object>) type;
    return handle;
  }

  @SuppressWarnings("unchecked") // Spark hands over records as objects.
  public RecordType<Object> type() {
    RecordType<Object> known = type;
    if (known == null) {
      try {
        Field instance = generated.getDeclaredField("INSTANCE");
        instance.setAccessible(true);
        known = (RecordType<Object>) instance.get(null);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(generated + " was not written by the Structwright processor", e);
      }
      type = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordHandle handle && generated.equals(handle.generated);
  }

  @Override
  public int hashCode() {
    return generated.getName().hashCode();
  }
}
