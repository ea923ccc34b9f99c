package dev.structwright.internal.files.parquet;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Refuses strings that are not UTF-8, which Parquet allows and decoding would silently alter. */
interface Utf8Check {
  void check(Object value);

  /** Returns the check for values of {@code type}, or null if they hold no text. */
  static @Nullable Utf8Check of(DataType type, String path) {
    if (type instanceof StringType) {
      return value -> checkBytes(((UTF8String) value).getBytes(), path);
    }
    if (type instanceof ArrayType array) {
      return elements(array.elementType(), path + "[]");
    }
    if (type instanceof MapType map) {
      Utf8Check keys = elements(map.keyType(), FieldPath.keys(path));
      Utf8Check values = elements(map.valueType(), path + "{}");
      return all(
          Arrays.asList(
              keys == null ? null : value -> keys.check(((MapData) value).keyArray()),
              values == null ? null : value -> values.check(((MapData) value).valueArray())));
    }
    List<@Nullable Utf8Check> checks = new ArrayList<>();
    for (StructField field :
        type instanceof StructType struct ? struct.fields() : new StructField[0]) {
      int index = checks.size();
      Utf8Check inner = of(field.dataType(), FieldPath.child(path, field.name()));
      checks.add(
          inner == null ? null : row -> inner.checkAt((InternalRow) row, index, field.dataType()));
    }
    return all(checks);
  }

  private static @Nullable Utf8Check elements(DataType type, String path) {
    Utf8Check inner = of(type, path);
    if (inner == null) {
      return null;
    }
    return value -> {
      ArrayData array = (ArrayData) value;
      for (int i = 0; i < array.numElements(); i++) {
        inner.checkAt(array, i, type);
      }
    };
  }

  private static @Nullable Utf8Check all(List<@Nullable Utf8Check> checks) {
    Utf8Check[] needed = checks.stream().filter(Objects::nonNull).toArray(Utf8Check[]::new);
    if (needed.length == 0) {
      return null;
    }
    return value -> {
      for (Utf8Check each : needed) {
        each.check(value);
      }
    };
  }

  private void checkAt(SpecializedGetters in, int index, DataType type) {
    if (!in.isNullAt(index)) {
      check(in.get(index, type));
    }
  }

  private static void checkBytes(byte[] bytes, String path) {
    if (Utf8.firstInvalid(bytes, 0, bytes.length) >= 0) {
      String text = Utf8.show(bytes, 0, bytes.length, true);
      throw new BadRow(
          path,
          text,
          BadRow.show(text)
              + " has bytes that are not valid UTF-8. Mend the program that wrote them.");
    }
  }
}
