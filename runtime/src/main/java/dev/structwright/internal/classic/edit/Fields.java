package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructType;

/** The columns of a row or the fields of a struct, found by name. */
public final class Fields {
  private final List<String> names;
  private final List<? extends Expression> values;
  private final Names rule;
  private final Map<String, List<Integer>> positions = new HashMap<>();

  public Fields(List<String> names, List<? extends Expression> values, Names rule) {
    this.names = names;
    this.values = values;
    this.rule = rule;
    for (int i = 0; i < names.size(); i++) {
      positions.computeIfAbsent(rule.key(names.get(i)), key -> new ArrayList<>(1)).add(i);
    }
  }

  /** Returns the columns of {@code rows}. */
  public static Fields of(Dataset<?> rows) {
    List<Attribute> columns = Expressions.columns(rows);
    return new Fields(columns.stream().map(Attribute::name).toList(), columns, Names.of(rows));
  }

  /** Returns the fields of {@code struct}, a resolved struct. */
  public static Fields of(Expression struct, Names rule) {
    List<String> names = List.of(((StructType) struct.dataType()).fieldNames());
    return new Fields(
        names,
        IntStream.range(0, names.size()).mapToObj(i -> Expressions.field(struct, i)).toList(),
        rule);
  }

  public List<String> names() {
    return names;
  }

  /** Returns the positions of the fields that {@code name} matches. */
  public List<Integer> matches(String name) {
    return positions.getOrDefault(rule.key(name), List.of());
  }

  public Expression value(int position) {
    return values.get(position);
  }
}
