package dev.structwright.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeArrayWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.NullUnmarked;

/** The limit for an encoder: code for this one record, which checks for nulls and nothing else. */
@NullUnmarked
final class HandWrittenOrder {
  private final UnsafeRowWriter row = new UnsafeRowWriter(5, 512);
  private final UnsafeRowWriter customer = new UnsafeRowWriter(row, 2);
  private final UnsafeRowWriter item = new UnsafeRowWriter(row, 3);
  private final UnsafeArrayWriter array = new UnsafeArrayWriter(row, Long.BYTES);

  UnsafeRow write(Order order) {
    row.reset();
    row.zeroOutNullBytes();
    int start = row.cursor();
    customer.resetRowWriter();
    customer.write(0, order.customer().age());
    text(customer, 1, order.customer().name());
    row.setOffsetAndSizeFromPreviousCursor(0, start);
    row.write(1, order.id());

    start = row.cursor();
    array.initialize(order.items().size());
    int index = 0;
    for (Order.Item each : order.items()) {
      int itemStart = row.cursor();
      item.resetRowWriter();
      item.write(0, each.price());
      item.write(1, each.qty());
      text(item, 2, each.sku());
      array.setOffsetAndSizeFromPreviousCursor(index++, itemStart);
    }
    row.setOffsetAndSizeFromPreviousCursor(2, start);
    text(row, 3, order.status().name());

    start = row.cursor();
    row.grow(Long.BYTES);
    row.increaseCursor(Long.BYTES);
    texts(order.tags().keySet());
    Platform.putLong(row.getBuffer(), start, row.cursor() - start - Long.BYTES);
    texts(order.tags().values());
    row.setOffsetAndSizeFromPreviousCursor(4, start);
    return row.getRow();
  }

  private void texts(Collection<String> texts) {
    array.initialize(texts.size());
    int index = 0;
    for (String text : texts) {
      text(array, index++, text);
    }
  }

  private static void text(UnsafeWriter out, int ordinal, String text) {
    if (text == null) {
      out.setNull8Bytes(ordinal);
    } else {
      out.write(ordinal, UTF8String.fromString(text));
    }
  }

  static Order read(InternalRow row) {
    InternalRow customer = row.getStruct(0, 2);
    ArrayData array = row.getArray(2);
    List<Order.Item> items = new ArrayList<>(array.numElements());
    for (int i = 0; i < array.numElements(); i++) {
      InternalRow item = array.getStruct(i, 3);
      items.add(new Order.Item(item.getDouble(0), item.getInt(1), text(item, 2)));
    }
    MapData map = row.getMap(4);
    Map<String, String> tags = new LinkedHashMap<>();
    for (int i = 0; i < map.numElements(); i++) {
      tags.put(text(map.keyArray(), i), text(map.valueArray(), i));
    }
    return new Order(
        new Order.Customer(customer.getInt(0), text(customer, 1)),
        row.getLong(1),
        items,
        Order.Status.valueOf(text(row, 3)),
        tags);
  }

  private static String text(SpecializedGetters in, int ordinal) {
    return in.isNullAt(ordinal) ? null : in.getUTF8String(ordinal).toString();
  }
}
