package dev.structwright.internal.classic.python;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.structwright.StructwrightException;
import dev.structwright.edit.Edits;
import dev.structwright.edit.Field;
import dev.structwright.edit.Place;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.edit.Placeholder;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.schema.SchemaDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Makes the arguments of the public API that Python cannot make itself. Java never calls back:
 * Python runs a user's function first, and sends what it returned. Lists cross as JSON, because
 * Py4J makes a round trip for each element.
 */
public final class Bridge {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Bridge() {}

  /** Returns a column for Python to call a user's function with. */
  public static Column placeholder() {
    return SparkShim.column(new Placeholder());
  }

  /** Returns the function that gave {@code result} for a {@link #placeholder}. */
  public static Function<Column, Column> function(Column placeholder, Column result) {
    return input -> filled(result, placeholder, input);
  }

  /** Returns the function that gave {@code result} when it read these paths as placeholders. */
  public static Function<Place, Column> computation(Map<String, Column> reads, Column result) {
    return at -> {
      Column body = result;
      for (Map.Entry<String, Column> read : reads.entrySet()) {
        body = filled(body, read.getValue(), at.field(read.getKey()));
      }
      return body;
    };
  }

  private static Column filled(Column body, Column placeholder, Column value) {
    Expression gap = SparkShim.expression(placeholder);
    return SparkShim.column(
        Trees.replace(
            SparkShim.expression(body),
            node -> gap.equals(node) ? SparkShim.expression(value) : null));
  }

  /**
   * Returns as JSON what a bulk edit would visit after {@code edits}: each path, with a schema of
   * that one field.
   *
   * @param withItems whether to visit elements and map values too, as {@code modifyAll} does
   */
  public static String visited(Edits edits, boolean withItems) throws JsonProcessingException {
    List<List<Object>> visited = new ArrayList<>();
    Predicate<Field> note =
        field -> {
          StructType alone =
              new StructType().add(field.name(), field.type(), field.nullable(), field.metadata());
          visited.add(List.of(field.path(), new RawValue(alone.json())));
          return false;
        };
    Edits noting = withItems ? edits.modifyAll(note, Function.identity()) : edits.dropAll(note);
    noting.apply();
    return JSON.writeValueAsString(visited);
  }

  /** Returns the function for {@code renameAll}, from a JSON object of each path's new name. */
  public static Function<Field, String> names(String json) throws JsonProcessingException {
    JsonNode byPath = JSON.readTree(json);
    return field -> byPath.required(field.path()).textValue();
  }

  public static String[] strings(String json) throws JsonProcessingException {
    return JSON.readValue(json, String[].class);
  }

  public static DataType schemaOfJson(String json) {
    return DataType.fromJson(json);
  }

  public static StructType schemaOfDdl(String ddl) {
    return StructType.fromDDL(ddl);
  }

  /** Returns the changes as JSON, each as the arguments of Python's {@code Change}. */
  public static String changes(SchemaDiff diff) throws JsonProcessingException {
    return JSON.writeValueAsString(diff.changes().stream().map(Bridge::row).toList());
  }

  private static List<Object> row(SchemaDiff.Change change) {
    String kind = change.kind().name().toLowerCase(Locale.ROOT);
    return List.of(
        change.path(), kind, change.before(), change.after(), change.backwardCompatible());
  }

  /** Returns our exception among the causes of {@code thrown}, or null if there is none. */
  public static @Nullable StructwrightException refusal(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StructwrightException ours) {
        return ours;
      }
    }
    return null;
  }
}
