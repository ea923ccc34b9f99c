package dev.structwright.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a version as JSON, with a line for each plain column and each constant. */
final class VersionWriter {
  /** Raise this for any change that an earlier {@link VersionReader} would refuse or misread. */
  static final int FORMAT = 1;

  private VersionWriter() {}

  static String text(StoredStruct version) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
    putMembers(root, version.members());
    return print(root, "") + "\n";
  }

  static String word(Member.Rule rule) {
    return rule.name().toLowerCase(Locale.ROOT);
  }

  private static void putMembers(ObjectNode owner, List<Member> members) {
    ArrayNode columns = owner.putArray("columns");
    for (Member member : members) {
      ObjectNode node = columns.addObject();
      if (member instanceof Member.Group group) {
        putMembers(
            node.put("group", word(group.rule())).put("nullable", group.nullable()),
            group.members());
      } else if (member instanceof Member.Column column) {
        putValue(
            node.put("name", column.name()).put("nullable", column.nullable()), column.value());
      }
    }
  }

  private static void putValue(ObjectNode node, StoredValue value) {
    if (value instanceof StoredStruct struct) {
      putMembers(node.put("type", "struct"), struct.members());
    } else if (value instanceof StoredValue.Sequence array) {
      node.put("type", array.distinct() ? "set" : "array");
      putValue(node.putObject("elements").put("nullable", array.containsNull()), array.element());
    } else if (value instanceof StoredValue.Mapping map) {
      putValue(node.put("type", "map").putObject("keys"), map.key());
      putValue(node.putObject("values").put("nullable", map.containsNull()), map.value());
    } else if (value instanceof StoredValue.Constants constants) {
      constants.names().forEach(node.put("type", "enum").putArray("constants")::add);
    } else if (value instanceof StoredValue.Scalar scalar) {
      node.put("type", scalar.name());
    } else {
      node.put("type", "marker");
    }
  }

  /** Jackson's own layout depends on its version and on the platform, and is four times as long. */
  private static String print(JsonNode node, String indent) {
    if (node.isValueNode()) {
      return node.isTextual() ? quoted(node.textValue()) : node.asText();
    }
    String deeper = indent + "  ";
    List<String> parts = new ArrayList<>();
    Iterator<String> keys = node.fieldNames();
    boolean oneLine = node.isObject() || node.isEmpty();
    for (JsonNode child : node) {
      parts.add((node.isObject() ? quoted(keys.next()) + ": " : "") + print(child, deeper));
      oneLine &= child.isValueNode();
    }
    String inside =
        oneLine
            ? String.join(", ", parts)
            : "\n" + deeper + String.join(",\n" + deeper, parts) + "\n" + indent;
    return node.isObject() ? "{" + inside + "}" : "[" + inside + "]";
  }

  /** Half of a surrogate pair has no UTF-8 form, so it is escaped. */
  private static String quoted(String text) {
    return TextNode.valueOf(text)
        .toString()
        .codePoints()
        .mapToObj(
            c ->
                Character.getType(c) == Character.SURROGATE
                    ? "\\u" + Integer.toHexString(c)
                    : Character.toString(c))
        .collect(Collectors.joining());
  }
}
