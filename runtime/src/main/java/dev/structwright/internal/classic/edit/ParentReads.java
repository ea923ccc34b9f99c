package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.TypedStruct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Rewrites a function of the parent struct to read only the fields that it uses. */
final class ParentReads {
  private final Members parent;

  private final String path;
  private final Map<String, Argument> read = new LinkedHashMap<>();

  ParentReads(Members parent, String path) {
    this.parent = parent;

    this.path = path;
  }

  /** Returns {@code body} with an argument for each field that it takes from {@code input}. */
  Expression bind(Placeholder input, Expression body) {
    return Trees.replace(
        body,
        node -> {
          String name = Expressions.fieldName(node);
          if (name != null && input.equals(((UnresolvedExtractValue) node).child())) {
            return argument(parent.names().require(name, path)).asColumn();
          }
          return input.equals(node) ? whole() : null;
        });
  }

  /** Returns the fields that were read, in the order of their arguments. */
  List<String> names() {
    return List.copyOf(read.keySet());
  }

  private Expression whole() {
    List<Expression> values = new ArrayList<>();
    parent.names().requireDistinct(path);
    StructField[] fields = new StructField[parent.names().fields().size()];
    for (int i = 0; i < fields.length; i++) {

      values.add(argument(i).asColumn());
      fields[i] = parent.describe(i);
    }
    return TypedStruct.of(new StructType(fields), values);
  }

  /** Returns the argument for the field at that position, which counts as read from now on. */
  Argument argument(int position) {
    StructField field = parent.describe(position);
    int index = read.size();
    return read.computeIfAbsent(
        field.name(), name -> new Argument(index, field.dataType(), field.nullable()));
  }
}
