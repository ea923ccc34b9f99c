package dev.structwright.internal.core.rows;

import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.catalyst.util.SparkDateTimeUtils$;
import org.apache.spark.sql.internal.SqlApiConf;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.$colon$colon;
import scala.collection.immutable.List$;

/**
 * Makes and opens the values in a {@link Row} whose classes are Scala's or Spark's own. It is the
 * one class of the core that names them. All are in Spark's API jar, which a Connect client has
 * too.
 */
final class SparkValues {
  private SparkValues() {}

  static Row row(@Nullable Object[] values, StructType schema) {
    return new GenericRowWithSchema(values, schema);
  }

  static Object sequence(@Nullable Object[] elements) {
    scala.collection.immutable.List<@Nullable Object> list = List$.MODULE$.empty();
    for (int i = elements.length - 1; i >= 0; i--) {
      list = new $colon$colon<>(elements[i], list);
    }
    return list;
  }

  /** Returns a map that keeps the order of its entries. */
  static Object map(@Nullable Object[] keys, @Nullable Object[] values) {
    scala.collection.mutable.Map<@Nullable Object, @Nullable Object> map =
        new scala.collection.mutable.LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      map.update(keys[i], values[i]);
    }
    return map;
  }

  /**
   * Returns the elements of a sequence or an array of any kind, or null if it is something else.
   */
  static @Nullable Collection<?> elements(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    if (container.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(container); i++) {
        elements.add(Array.get(container, i));
      }
      return elements;
    }
    if (container instanceof scala.collection.Iterable<?> items
        && !(container instanceof scala.collection.Map)) {
      items.foreach(elements::add);
      return elements;
    }
    return null;
  }

  /** Returns the entries of a map of any kind, or null if it is something else. */
  static @Nullable Collection<? extends Map.Entry<?, ?>> entries(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.entrySet();
    }
    if (container instanceof scala.collection.Map<?, ?> map) {
      List<Map.Entry<?, ?>> entries = new ArrayList<>();
      map.foreach(entry -> entries.add(new AbstractMap.SimpleEntry<>(entry._1(), entry._2())));
      return entries;
    }
    return null;
  }

  /** Returns Scala's or Spark's decimal as Java's, and any other value as it is. */
  static Object withJavaDecimal(Object value) {
    if (value instanceof scala.math.BigDecimal decimal) {
      return decimal.bigDecimal();
    }
    return value instanceof Decimal decimal ? decimal.toJavaBigDecimal() : value;
  }

  static boolean usesJavaTime() {
    return SqlApiConf.get().datetimeJava8ApiEnabled();
  }

  static boolean isCaseSensitive() {
    return SqlApiConf.get().caseSensitiveAnalysis();
  }

  static int days(java.sql.Date date) {
    return SparkDateTimeUtils$.MODULE$.fromJavaDate(date);
  }

  static long micros(java.sql.Timestamp time) {
    return SparkDateTimeUtils$.MODULE$.fromJavaTimestamp(time);
  }

  static java.sql.Date date(int days) {
    return SparkDateTimeUtils$.MODULE$.toJavaDate(days);
  }

  static java.sql.Timestamp timestamp(long micros) {
    return SparkDateTimeUtils$.MODULE$.toJavaTimestamp(micros);
  }
}
