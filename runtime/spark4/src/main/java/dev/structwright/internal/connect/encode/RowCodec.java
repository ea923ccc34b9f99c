package dev.structwright.internal.connect.encode;

import dev.structwright.ValueException;
import dev.structwright.internal.connect.column.Sessions;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.rows.RowReader;
import dev.structwright.internal.core.rows.RowWriter;
import dev.structwright.internal.core.rows.TimeClasses;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.Codec;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Function0;

/** Goes between values and what plain rows hold, for one transfer in the client. */
@SuppressWarnings("serial") // Only its Maker is part of an encoder.
final class RowCodec<T> implements Codec<T, Object> {
  private final SlotHandle value;
  private final Slot<T> slot;
  private final RowWriter<T> writer;
  private final boolean isWholeRow;
  private @Nullable RowReader<T> reader;

  record Maker<T>(SlotHandle value) implements Function0<Codec<? super T, Object>> {
    @Override
    public Codec<? super T, Object> apply() {
      return new RowCodec<>(value);
    }
  }

  @SuppressWarnings("unchecked") // The encoder is of the values that the slot describes.
  private RowCodec(SlotHandle value) {
    this.value = value;
    this.slot = (Slot<T>) value.slot();
    this.writer = RowWriter.of(slot, value.path(), TimeClasses.JAVA_TIME);
    this.isWholeRow = ClientEncoder.type(value) instanceof StructType && isMadeForADataset();
  }

  /**
   * Whether the client makes this codec for the rows of a Dataset, and not for a part of them, as
   * in a tuple. Only its calls tell.
   */
  private static boolean isMadeForADataset() {
    return StackWalker.getInstance()
        .walk(calls -> calls.noneMatch(call -> call.getMethodName().equals("structSerializerFor")));
  }

  /**
   * Returns the encoder of what the codec gives. It refuses columns that do not fit a record, even
   * if there are no rows.
   */
  static AgnosticEncoder<Object> rows(SlotHandle value) {
    if (!(value.slot().type() instanceof RecordType<?> record)) {
      return PlainValues.encoder(value.slot().type().shape().nested());
    }
    return AnyStruct.encoder(
        record.shape().nested(),
        PlainValues::encoder,
        given ->
            Binder.decoded(
                given, record.shape(), record.recordClass().getSimpleName(), names(value, given)));
  }

  @Override
  public @Nullable Object encode(@Nullable T given) {
    if (given == null && isWholeRow) {
      // The client would send a row of nulls.
      throw new ValueException(
          value.path(),
          "found null, but a Dataset cannot hold a null record. Leave it out of the list.");
    }
    return writer.write(given);
  }

  @Override
  public @Nullable T decode(@Nullable Object held) {
    if (held == null) {
      return slot.absent(value.path());
    }
    if (reader == null) {
      reader =
          RowReader.of(
              slot, value.path(), names(value, held instanceof Row row ? row.schema() : null));
    }
    return reader.read(held);
  }

  /**
   * Asks the active session how names match, which is a round trip, unless they are the value's
   * own.
   */
  private static Names names(SlotHandle value, @Nullable StructType given) {
    if (given != null
        && DataType.equalsIgnoreNullability(given, value.slot().type().shape().nested())) {
      return new Names(true);
    }
    return Sessions.activeNames();
  }
}
