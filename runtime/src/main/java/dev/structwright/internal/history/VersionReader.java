package dev.structwright.internal.history;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.TypeTable;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** Reads what {@link VersionWriter} writes, and refuses all else by the file's name. */
final class VersionReader {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();
  private static final Pattern CONFLICT =
      Pattern.compile("^(<{7}|={7}|>{7})", Pattern.MULTILINE | Pattern.UNIX_LINES);
  private static final Pattern DECIMAL = Pattern.compile("decimal\\(([1-9][0-9]?),([0-9]{1,2})\\)");
  private static final String RESTORE = "Restore it from version control.";

  private final Path file;

  private VersionReader(Path file) {
    this.file = file;
  }

  static StoredStruct read(Path file) {
    return new VersionReader(file).version();
  }

  private StoredStruct version() {
    JsonNode root = parse(text());
    JsonNode format = take(root, "format", JsonNode::isIntegralNumber, "a whole number");
    if (format.bigIntegerValue().signum() <= 0) {
      throw damaged("there is no format " + format);
    }
    if (!format.isInt() || format.intValue() > VersionWriter.FORMAT) {
      throw refusal(
          "has format "
              + format
              + ", but this Structwright knows only up to "
              + VersionWriter.FORMAT
              + ". Use a later release.",
          null);
    }
    return finished(root, struct(root));
  }

  private String text() {
    try {
      String text = Files.readString(file);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw refusal("is damaged: it is not UTF-8. " + RESTORE, e);
    } catch (IOException e) {
      throw refusal("cannot be read: " + e, e);
    }
  }

  private JsonNode parse(String text) {
    if (CONFLICT.matcher(text).find()) {
      throw refusal(
          "is damaged: it has merge-conflict markers. Keep each side's version, in a file of its own.",
          null);
    }
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw refusal(
          "is damaged: it is cut short or is not JSON"
              + (at == null ? "" : ", at line " + at.getLineNr())
              + ". "
              + RESTORE,
          e);
    }
  }

  private StoredStruct struct(JsonNode node) {
    StoredStruct struct = new StoredStruct(members(node));
    Set<String> seen = new HashSet<>();
    for (Member.Column column : struct.columns()) {
      if (!seen.add(History.NAMES.key(column.name()))) {
        throw damaged("it has the column " + FieldPath.quote(column.name()) + " twice");
      }
    }
    return struct;
  }

  private List<Member> members(JsonNode owner) {
    List<Member> members = new ArrayList<>();
    for (JsonNode node : take(owner, "columns", JsonNode::isArray, "an array")) {
      members.add(
          node.has("group")
              ? group(node)
              : new Member.Column(string(node, "name"), nullable(node), value(node)));
    }
    return List.copyOf(members);
  }

  private Member group(JsonNode node) {
    String word = string(node, "group");
    Member.Rule rule =
        Arrays.stream(Member.Rule.values())
            .filter(each -> VersionWriter.word(each).equals(word))
            .findFirst()
            .orElseThrow(() -> damaged("\"" + word + "\" is no kind of group"));
    List<Member> members = members(node);
    if (rule == Member.Rule.ONE
        && (members.isEmpty()
            || !members.stream()
                .allMatch(each -> each instanceof Member.Column && !each.nullable()))) {
      throw damaged("a group of the kind \"one\" must consist of non-null columns");
    }
    return finished(node, new Member.Group(rule, nullable(node), members));
  }

  /** Reads the keys that describe a value, which must be the last ones left in {@code node}. */
  private StoredValue value(JsonNode node) {
    String type = string(node, "type");
    StoredValue value =
        switch (type) {
          case "struct" -> struct(node);
          case "array", "set" -> {
            JsonNode elements = object(node, "elements");
            boolean nullable = nullable(elements);
            yield new StoredValue.Sequence(value(elements), nullable, type.equals("set"));
          }
          case "map" -> {
            JsonNode values = object(node, "values");
            boolean nullable = nullable(values);
            yield new StoredValue.Mapping(value(object(node, "keys")), value(values), nullable);
          }
          case "enum" -> constants(node);
          case "marker" -> new StoredValue.Marker();
          default -> scalar(type);
        };
    return finished(node, value);
  }

  private StoredValue constants(JsonNode node) {
    Set<String> names = new HashSet<>();
    for (JsonNode name : take(node, "constants", JsonNode::isArray, "an array")) {
      if (!name.isTextual() || !names.add(name.textValue())) {
        throw damaged("the constants of an enum must be distinct strings");
      }
    }
    return new StoredValue.Constants(List.copyOf(names));
  }

  private StoredValue scalar(String type) {
    Matcher decimal = DECIMAL.matcher(type);
    if (decimal.matches()) {
      int precision = Integer.parseInt(decimal.group(1));
      int scale = Integer.parseInt(decimal.group(2));
      if (precision <= DecimalType.MAX_PRECISION() && scale <= precision) {
        return new StoredValue.Scalar(new DecimalType(precision, scale), null);
      }
    }
    return TypeTable.ENTRIES.stream()
        .map(StoredValue.Scalar::of)
        .filter(scalar -> scalar.name().equals(type))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "has the unknown type \""
                        + type
                        + "\". If no later release wrote it, restore it from version control.",
                    null));
  }

  private boolean nullable(JsonNode node) {
    return take(node, "nullable", JsonNode::isBoolean, "true or false").booleanValue();
  }

  private String string(JsonNode node, String key) {
    return take(node, key, JsonNode::isTextual, "a string").textValue();
  }

  private JsonNode object(JsonNode node, String key) {
    return take(node, key, JsonNode::isObject, "an object");
  }

  /** Removes the key, so that those which nothing has asked for are left at the end. */
  private JsonNode take(JsonNode node, String key, Predicate<JsonNode> fits, String expected) {
    JsonNode value = node instanceof ObjectNode object ? object.remove(key) : null;
    if (value == null || !fits.test(value)) {
      throw damaged("\"" + key + "\" is missing, or is not " + expected);
    }
    return value;
  }

  private <T> T finished(JsonNode node, T result) {
    if (!node.isEmpty()) {
      throw damaged("the key \"" + node.fieldNames().next() + "\" has no meaning where it stands");
    }
    return result;
  }

  private StructwrightException damaged(String finding) {
    return refusal("is damaged: " + finding + ". " + RESTORE, null);
  }

  private StructwrightException refusal(String rest, @Nullable Exception cause) {
    return new StructwrightException("", "The version file " + file + " " + rest, cause);
  }
}
