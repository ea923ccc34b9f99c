package dev.structwright.internal.files.parquet;

import dev.structwright.internal.classic.encode.SlotReader;
import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.OptionalType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarRecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.jspecify.annotations.Nullable;

/**
 * Screens whole batches, with a {@link Screen} for each part of the record. Values are decoded only
 * where nothing less can tell, as for converters and for constructors that have code of their own.
 */
final class BatchScreen {
  /** The types of keys that are equal in Java exactly when their stored values are equal. */
  private static final Set<Class<?>> PLAIN_KEYS = Set.of(String.class, Integer.class, Long.class);

  private static final Screen ANY = (column, from, to) -> true;

  private final List<PerValueScreen> remembering = new ArrayList<>();
  private final Screen whole;

  BatchScreen(RecordType<?> record) {
    this.whole = of(record.required());
  }

  /** Tells whether the first {@code size} records are sure to be good. It may throw if not. */
  boolean clears(ColumnVector records, int size) {
    remembering.forEach(PerValueScreen::forget);
    return whole.clears(records, 0, size);
  }

  private Screen remember(PerValueScreen screen) {
    remembering.add(screen);
    return screen;
  }

  private Screen of(Slot<?> slot) {
    ValueType<?> type =
        slot.type() instanceof OptionalType<?, ?> optional ? optional.stored() : slot.type();
    Screen values = withoutDecoding(type);
    return values == null ? remember(decoding(slot)) : new Nulls(slot.columnNullable(), values);
  }

  /** Returns the screen of values that are not null, if one can do without decoding them. */
  private @Nullable Screen withoutDecoding(ValueType<?> type) {
    if (ScalarType.has(type, ScalarEntry.Trait.READS_EVERY_VALUE)) {
      return ANY;
    }
    if (ScalarType.is(type, String.class)) {
      return remember(new Utf8Screen());
    }
    if (type instanceof RecordType<?> record
        && RecordConstructors.onlyAssigns(record.recordClass())) {
      return new Children(
          record.components().stream().map(component -> of(component.slot())).toList());
    }
    if (type instanceof ScalarRecordType<?, ?> scalar
        && RecordConstructors.onlyAssigns(scalar.recordClass())) {
      return withoutDecoding(scalar.stored());
    }
    if (type instanceof SequenceType<?, ?> sequence) {
      return new Items(new Children(List.of(of(sequence.element()))), false);
    }
    if (type instanceof MappingType<?, ?> map
        && PLAIN_KEYS.stream().anyMatch(key -> ScalarType.is(map.key().type(), key))) {
      return new Items(new Children(List.of(of(map.key()), of(map.value()))), true);
    }
    return null;
  }

  private static PerValueScreen decoding(Slot<?> slot) {
    SlotReader<?> reader = new SlotReader<>(slot, "");
    return new PerValueScreen() {
      @Override
      boolean clears(ColumnVector column, int row) {
        reader.read(new ColumnarArray(column, row, 1), 0);
        return true;
      }
    };
  }

  /** Passes each run of values that are not null to another screen. */
  private record Nulls(boolean allowed, Screen values) implements Screen {
    @Override
    public boolean clears(ColumnVector column, int from, int to) {
      if (allowed && values.equals(ANY)) {
        return true;
      }
      int start = from;
      if (column instanceof StructVector || column.hasNull()) {
        for (int row = from; row < to; row++) {
          if (column.isNullAt(row)) {
            if (!allowed || (start < row && !values.clears(column, start, row))) {
              return false;
            }
            start = row + 1;
          }
        }
      }
      return start == to || values.clears(column, start, to);
    }
  }

  /** Screens the fields of structs, or what arrays or maps hold. */
  private record Children(List<Screen> screens) implements Screen {
    @Override
    public boolean clears(ColumnVector column, int from, int to) {
      for (int i = 0; i < screens.size() && from < to; i++) {
        if (!screens.get(i).clears(column.getChild(i), from, to)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Screens the elements of arrays, or the keys and the values of maps. */
  private record Items(Screen contents, boolean hasKeys) implements Screen {
    private static final int MOST_COMPARED_IN_PAIRS = 8;

    @Override
    public boolean clears(ColumnVector column, int from, int to) {
      WritableColumnVector containers = (WritableColumnVector) column;
      int start = 0;
      int end = 0;
      for (int row = from; row < to; row++) {
        int offset = containers.getArrayOffset(row);
        // Spark leaves a gap in the contents for each container that is null or empty.
        if (offset != end) {
          if (!contents.clears(column, start, end)) {
            return false;
          }
          start = offset;
        }
        end = offset + containers.getArrayLength(row);
        if (hasKeys && !distinct(column.getChild(0), offset, end)) {
          return false;
        }
      }
      return contents.clears(column, start, end);
    }

    /** Fetches each key only once, because that costs far more than comparing it. */
    private static boolean distinct(ColumnVector column, int from, int to) {
      if (to - from < 2) {
        return true;
      }
      @Nullable Object[] keys = new Object[to - from];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = key(column, from + i);
      }
      if (keys.length > MOST_COMPARED_IN_PAIRS) {
        return Arrays.stream(keys).distinct().count() == keys.length;
      }
      for (int i = 1; i < keys.length; i++) {
        for (int earlier = 0; earlier < i; earlier++) {
          if (Objects.equals(keys[i], keys[earlier])) {
            return false;
          }
        }
      }
      return true;
    }

    private static @Nullable Object key(ColumnVector keys, int index) {
      if (keys.dataType() instanceof StringType) {
        return keys.getUTF8String(index);
      }
      return keys.dataType() instanceof LongType ? keys.getLong(index) : keys.getInt(index);
    }
  }
}
