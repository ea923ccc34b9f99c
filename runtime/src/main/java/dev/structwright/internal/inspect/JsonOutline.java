package dev.structwright.internal.inspect;

import dev.structwright.internal.core.plan.OutputColumn;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.StringJoiner;
import org.apache.spark.sql.types.ArrayType;

/** Writes a schema as JSON that has the shape of its data. */
public final class JsonOutline {
  private JsonOutline() {}

  public static String of(TypeNode node, boolean marks) {
    TypeNode content = node;
    while (content.type() instanceof ArrayType) {
      content = content.children().get(0);
    }
    String open = "[".repeat(content.depth() - node.depth());
    String close = "]".repeat(open.length());
    if (!content.isNested()) {
      return Json.quote(open + content.type().typeName() + close);
    }
    StringJoiner json = new StringJoiner(",", open + "{", "}" + close);
    for (OutputColumn member : OutputColumn.childrenOf(content)) {
      TypeNode value = member.source();
      String mark = marks && value.isNested() ? " (" + value.type().typeName() + ")" : "";
      json.add(Json.quote(member.name() + mark) + ":" + of(value, marks));
    }
    return json.toString();
  }
}
