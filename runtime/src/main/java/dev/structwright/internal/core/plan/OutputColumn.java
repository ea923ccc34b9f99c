package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.spark.sql.types.MapType;

/** A place in the input, and the name that its value gets in the result. */
public record OutputColumn(String name, TypeNode source) {
  /** Returns the children of {@code node} under their own names, in a list that can be changed. */
  public static List<OutputColumn> childrenOf(TypeNode node) {
    List<OutputColumn> children = new ArrayList<>();
    for (TypeNode child : node.children()) {
      boolean ofMap = node.type() instanceof MapType;
      children.add(
          new OutputColumn(!ofMap ? child.name() : child.position() == 0 ? "key" : "value", child));
    }
    return children;
  }

  /** Returns {@code columns}, or refuses two with one name and says where both come from. */
  static List<OutputColumn> distinct(List<OutputColumn> columns, Names names, String remedy) {
    Map<String, OutputColumn> taken = new HashMap<>(columns.size() * 2);
    for (OutputColumn column : columns) {
      OutputColumn other = taken.putIfAbsent(names.key(column.name), column);
      if (other != null) {
        throw other.collision(column, SchemaException::new, remedy);
      }
    }
    return List.copyOf(columns);
  }

  /** Returns the refusal of giving this column and {@code other} one name. */
  StructwrightException collision(
      OutputColumn other, BiFunction<String, String, StructwrightException> kind, String remedy) {
    String why = name.equals(other.name) ? "" : ", as Spark ignores letter case";
    return kind.apply(
        source.path(),
        "Both %s and %s would be named %s%s. %s"
            .formatted(source.path(), other.source.path(), FieldPath.quote(name), why, remedy));
  }
}
