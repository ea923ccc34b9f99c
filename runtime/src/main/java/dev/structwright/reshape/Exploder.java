package dev.structwright.reshape;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.reshape.NamedValue;
import dev.structwright.internal.classic.shim.SparkShim;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;

/**
 * Explodes arrays and maps, one step each. A step only adds columns, so a value that was built on
 * the input can still be selected from {@link #rows}.
 */
final class Exploder {
  private final boolean outer;
  private Dataset<?> rows;

  /** With {@code outer}, a null or empty collection gives one row and not none. */
  Exploder(Dataset<?> rows, boolean outer) {
    this.rows = rows;
    this.outer = outer;
  }

  Dataset<?> rows() {
    return rows;
  }

  /**
   * Returns an array's element, or a map's key and value. The last has the collection's metadata.
   */
  List<NamedValue> explode(NamedValue collection) {
    String path = collection.source();
    if (collection.type() instanceof ArrayType) {
      return List.of(
          collection.item(Selector.ELEMENTS, generate(collection.value()).get(0), path + "[]"));
    }
    List<Attribute> entry = generate(collection.value());
    return List.of(
        collection.item(Selector.KEYS, entry.get(0), Conformer.keyPath(path)).named("key"),
        collection.item(Selector.VALUES, entry.get(1), path + "{}").named("value"));
  }

  private List<Attribute> generate(Expression collection) {
    List<Column> columns = new ArrayList<>();
    Expressions.columns(rows).forEach(column -> columns.add(SparkShim.column(column)));
    int width = columns.size();
    Column source = SparkShim.column(collection);
    Column items = outer ? functions.explode_outer(source) : functions.explode(source);
    // These names are never looked up, but Spark lets a later filter or sort see them.
    String name = "_exploded" + width;
    columns.add(
        collection.dataType() instanceof ArrayType
            ? items.as(name)
            : items.as(new String[] {name + "_key", name + "_value"}));
    rows = rows.select(columns.toArray(Column[]::new));
    List<Attribute> all = Expressions.columns(rows);
    return all.subList(width, all.size());
  }
}
