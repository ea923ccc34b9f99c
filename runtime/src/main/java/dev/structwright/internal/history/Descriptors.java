package dev.structwright.internal.history;

import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.record.RecordSchema;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Set;

/** What this package asks of the descriptors that generated code builds. */
final class Descriptors {
  /** A method that gave the field would be public API, since this is another package. */
  private static final VarHandle TYPE = typeField();

  private Descriptors() {}

  static RecordType<?> behind(RecordSchema<?> schema) {
    return (RecordType<?>) TYPE.get(schema);
  }

  /** Returns the type of a record's field, or of the slots of a flattened list or map. */
  static ValueType<?> part(ValueType<?> whole, int index) {
    ValueType<?> type = whole.unwrapped();
    if (type instanceof RecordType<?> record) {
      return record.components().get(index).slot().type();
    }
    return type instanceof SequenceType<?, ?> sequence
        ? sequence.element().type()
        : ((MappingType<?, ?>) type).value().type();
  }

  static boolean isSealed(ValueType<?> type) {
    return type.unwrapped() instanceof RecordType<?> record && record.isSealed();
  }

  static boolean isSet(ValueType<?> type) {
    return type.unwrapped() instanceof SequenceType.OfCollection<?, ?> collection
        && collection.withRoomFor(0) instanceof Set;
  }

  /** Whether that part is a case without components, which is the one case that is a boolean. */
  static boolean isMarker(ValueType<?> whole, int index) {
    return isSealed(whole) && ScalarType.is(part(whole, index).unwrapped(), Boolean.class);
  }

  private static VarHandle typeField() {
    try {
      return MethodHandles.privateLookupIn(RecordSchema.class, MethodHandles.lookup())
          .findVarHandle(RecordSchema.class, "type", RecordType.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("RecordSchema does not hold its RecordType in the field \"type\"", e);
    }
  }
}
