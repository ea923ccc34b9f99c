package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sealed interface: one nullable field for each of its records, of which exactly one is set. */
public abstract class SealedType<T> extends RecordType<T> {
  protected SealedType(Class<?> type, RecordType<?>... cases) {
    this(type, (ValueType<?>[]) cases);
  }

  /** Takes cases of which some are {@code @Scalar} records. */
  protected SealedType(Class<?> type, ValueType<?>... cases) {
    super(type, Arrays.stream(cases).map(SealedType::component).toArray(Component[]::new));
  }

  private static Component component(ValueType<?> type) {
    if (type instanceof ScalarRecordType<?, ?> scalar) {
      return component(scalar.recordClass(), scalar);
    }
    RecordType<?> record = (RecordType<?>) type;
    // Parquet cannot store an empty struct, so a case without components is a boolean.
    return component(
        record.recordClass(), record.components().isEmpty() ? new Marker<>(record) : record);
  }

  private static Component component(Class<?> recordClass, ValueType<?> stored) {
    return Component.of(
        recordClass.getSimpleName(),
        value -> recordClass.isInstance(value) ? value : null,
        stored.nullable());
  }

  /** Whether {@code type} is that of a case without components, which is absent also if false. */
  public static boolean isMarker(ValueType<?> type) {
    return type instanceof Marker;
  }

  @Override
  public boolean isSealed() {
    return true;
  }

  @Override
  protected void write(T value, FieldWriter out) {
    for (int i = 0; i < components().size(); i++) {
      out.write(i, get(value, i));
    }
  }

  @Override
  protected T read(FieldReader in) {
    T found = null;
    for (int i = 0; i < components().size(); i++) {
      T value = in.read(i);
      if (value != null && found != null) {
        String first = found.getClass().getSimpleName();
        throw refusal(in, "both " + first + " and " + value.getClass().getSimpleName() + " are");
      }
      found = value == null ? found : value;
    }
    if (found == null) {
      throw refusal(in, "no case is");
    }
    return found;
  }

  private ValueException refusal(FieldReader in, String found) {
    return new ValueException(
        in.path,
        "%s set. Set exactly one case of %s: %s."
            .formatted(
                found,
                recordClass().getSimpleName(),
                String.join(", ", shape().nested().fieldNames())));
  }

  /** A case without components: true where it is the case. False reads as not set. */
  private static final class Marker<C> extends WrapperType<C, Boolean> {
    private final RecordType<C> type;

    Marker(RecordType<C> type) {
      super(ValueTypes.of(Boolean.class));
      this.type = type;
    }

    @Override
    public Boolean to(C value, String path) {
      return true;
    }

    @Override
    public @Nullable C from(Boolean set, String path) {
      return set ? type.construct(FieldReader.of(index -> null, path)) : null;
    }
  }
}
