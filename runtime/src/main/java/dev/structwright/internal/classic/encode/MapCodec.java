package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.Slot;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.unsafe.Platform;

/** The codec of a map. Its entries keep their order. */
record MapCodec<K, V>(Slot<K> key, Slot<V> value) implements Codec<Map<K, V>> {
  @Override
  public ValueWriter<Map<K, V>> writer(UnsafeWriter out, String path, DataType kept) {
    String keyPath = FieldPath.keys(path);
    ArrayWriter<K> keys = new ArrayWriter<>(key, out, keyPath, ((MapType) kept).keyType());
    ArrayWriter<V> values =
        new ArrayWriter<>(value, out, path + "{}", ((MapType) kept).valueType());
    boolean apart =
        key.type() instanceof EnumType
            || ScalarType.has(key.type(), ScalarEntry.Trait.KEEPS_VALUES_APART);
    Consumer<Set<K>> check = apart ? null : distinctKeys(keyPath);
    return (ordinal, map) -> {
      if (check != null) {
        check.accept(map.keySet());
      }
      // A map is the size of its key array, then that array, then the array of its values.
      int start = out.cursor();
      out.grow(Long.BYTES);
      out.increaseCursor(Long.BYTES);
      keys.appendSide(map, true);
      Platform.putLong(out.getBuffer(), start, out.cursor() - start - Long.BYTES);
      values.appendSide(map, false);
      out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
    };
  }

  /** Keys such as 1.0 and 1.00 differ in Java and not in Spark, where one would hide the other. */
  private Consumer<Set<K>> distinctKeys(String path) {
    UnsafeRowWriter row = new UnsafeRowWriter(1, 32);
    SlotWriter<K> writer = new SlotWriter<>(key, row, path, key.type().shape().nested());
    return keys -> {
      Set<UnsafeRow> seen = new HashSet<>();
      for (K each : keys) {
        row.reset();
        row.zeroOutNullBytes();
        writer.write(0, each);
        if (!seen.add(row.getRow().copy())) {
          throw MappingType.repeated(each, path);
        }
      }
    };
  }

  @Override
  public ValueReader<Map<K, V>> reader(String path) {
    SlotReader<K> keyReader = new SlotReader<>(key, FieldPath.keys(path));
    SlotReader<V> valueReader = new SlotReader<>(value, path + "{}");
    return (in, ordinal) -> {
      MapData stored = in.getMap(ordinal);
      ArrayData keys = stored.keyArray();
      ArrayData values = stored.valueArray();
      int size = keys.numElements();
      Map<K, V> map = new LinkedHashMap<>(MappingType.capacity(size));
      for (int i = 0; i < size; i++) {
        K each = keyReader.read(keys, i);
        map.put(each, valueReader.read(values, i));
        if (map.size() <= i) {
          throw MappingType.repeated(each, keyReader.path);
        }
      }
      return map;
    };
  }
}
