package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.edit.PathValue;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;

/**
 * Gives the value at each node of a Dataset's schema. An explode only adds columns, so earlier
 * values can still be selected after it.
 */
final class InputValues {
  private final List<Attribute> columns;
  private final IdentityHashMap<TypeNode, DescribedValue> known = new IdentityHashMap<>();
  private final IdentityHashMap<TypeNode, DescribedValue> aside = new IdentityHashMap<>();
  private Dataset<?> rows;

  InputValues(Dataset<?> rows) {
    this.rows = rows;
    this.columns = Expressions.columns(rows);
  }

  /** Returns the rows, with every explode so far. */
  Dataset<?> rows() {
    return rows;
  }

  /**
   * Returns the value at {@code node}. Each array or map on the way that was not exploded gives an
   * array.
   */
  DescribedValue at(TypeNode node) {
    if (aside.containsKey(node)) {
      return aside.get(node);
    }
    List<TypeNode> lineage = node.lineage();
    for (int i = 0; i < lineage.size(); i++) {
      TypeNode step = lineage.get(i);
      if (!step.isField() && !known.containsKey(step)) {
        return single(node)
            .replacedBy(
                PathValue.of(single(step.parent()).value(), lineage.subList(i, lineage.size())));
      }
    }
    return single(node);
  }

  /**
   * Returns one value at {@code node}. An {@link Argument} stands for an item that was not
   * exploded.
   */
  private DescribedValue single(TypeNode node) {
    DescribedValue value = known.get(node);
    if (value != null) {
      return value;
    }
    if (node.depth() == 1) {
      Attribute column = columns.get(node.position());
      return new DescribedValue(column, column.metadata());
    }
    DescribedValue parent = single(node.parent());
    if (!node.isField()) {
      Selector selector = PathValue.selector(node.segment(), node.parent().type(), node.path());
      return parent.item(node.segment(), selector.argument(node.parent().type(), true));
    }
    value = parent.field(node.position());
    known.put(node, value);
    return value;
  }

  /**
   * Returns a field as the {@link Argument} of an edit of its struct. A null struct is not edited,
   * so the argument is nullable only if the field itself is.
   */
  DescribedValue insideEdit(TypeNode field) {
    DescribedValue value = at(field);
    return field.depth() == 1
        ? value
        : new DescribedValue(new Argument(0, field.type(), field.nullable()), value.metadata());
  }

  /** Adds a column for the value at each node, from which that value is read from then on. */
  void setAside(List<TypeNode> nodes) {
    List<Expression> wider = new ArrayList<>(Expressions.columns(rows));
    int width = wider.size();
    List<DescribedValue> values = nodes.stream().map(this::at).toList();
    values.forEach(value -> wider.add(value.asColumn("_aside" + wider.size())));
    rows = Expressions.select(rows, wider);
    List<Attribute> all = Expressions.columns(rows);
    for (int i = 0; i < nodes.size(); i++) {
      aside.put(nodes.get(i), new DescribedValue(all.get(width + i), values.get(i).metadata()));
    }
  }

  /**
   * Gives one row for each item of an array or a map. From then on, its items are single values.
   */
  void explode(TypeNode collection, boolean keepsEmpty) {
    DescribedValue whole = at(collection);
    List<Column> wider = new ArrayList<>();
    Expressions.columns(rows).forEach(column -> wider.add(SparkShim.column(column)));
    int width = wider.size();
    Column source = SparkShim.column(whole.value());
    Column items = keepsEmpty ? functions.explode_outer(source) : functions.explode(source);
    // We never use these names, but a user's later filter or sort can see them, so avoid common
    // ones.
    String name = "_exploded" + width;
    wider.add(
        collection.type() instanceof ArrayType
            ? items.as(name)
            : items.as(new String[] {name + "_key", name + "_value"}));
    rows = rows.select(wider.toArray(Column[]::new));
    List<Attribute> all = Expressions.columns(rows);
    for (TypeNode item : collection.children()) {
      known.put(item, whole.item(item.segment(), all.get(width + item.position())));
    }
  }
}
