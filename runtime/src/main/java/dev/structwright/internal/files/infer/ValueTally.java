package dev.structwright.internal.files.infer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.files.Spelling;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;

/**
 * What has been seen in one place of text files: a column, a key or the elements of arrays. Where
 * values are of mixed kinds it gives up for a string, which the reader fills with their JSON text.
 */
final class ValueTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private sealed interface Seen extends Serializable {}

  private record Nothing() implements Seen {}

  private record Scalars(ScalarTally values) implements Seen {}

  private record Structs(FieldsTally fields) implements Seen {}

  /** Objects that no record could stand for, as their keys are too many or differ only in case. */
  private record Maps(ValueTally values) implements Seen {}

  private record Lists(ValueTally elements) implements Seen {}

  private record Mixed() implements Seen {}

  private Seen seen = new Nothing();

  /** Tells whether there has been no value but null. */
  boolean isEmpty() {
    return seen instanceof Nothing;
  }

  /** Counts a single value, which the way it is written limits to the {@code allowed} types. */
  void add(String text, Set<ScalarGuess> allowed, ExactParsers parsers) {
    seen = isEmpty() ? new Scalars(new ScalarTally()) : seen;
    if (seen instanceof Scalars scalars) {
      scalars.values().add(text, allowed, parsers);
    } else {
      seen = new Mixed();
    }
  }

  /** Counts the JSON value at the current token, and stops on its last token. */
  void add(JsonParser in, int depth, ExactParsers parsers, Names names) throws IOException {
    JsonToken token = in.currentToken();
    if (token.isScalarValue()) {
      if (token != JsonToken.VALUE_NULL) {
        add(
            in.getText(),
            token == JsonToken.VALUE_STRING ? ScalarGuess.QUOTED : ScalarGuess.UNQUOTED,
            parsers);
      }
      return;
    }
    boolean array = token == JsonToken.START_ARRAY;
    if (isEmpty() && depth < Limits.MOST_LEVELS) {
      seen = array ? new Lists(new ValueTally()) : new Structs(new FieldsTally());
    }
    if (array && seen instanceof Lists lists) {
      while (in.nextToken() != JsonToken.END_ARRAY) {
        lists.elements().add(in, depth + 1, parsers, names);
      }
    } else if (!array && isObjects()) {
      addObject(in, depth, parsers, names);
    } else {
      seen = new Mixed();
      in.skipChildren();
    }
  }

  private boolean isObjects() {
    return seen instanceof Structs || seen instanceof Maps;
  }

  private void addObject(JsonParser in, int depth, ExactParsers parsers, Names names)
      throws IOException {
    Set<String> spelled = new HashSet<>();
    Set<String> keys = new HashSet<>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      String key = Spelling.folded(name, names);
      if (!spelled.add(name)) {
        seen = new Mixed();
      } else if (!keys.add(key)) {
        becomeMaps();
      }
      in.nextToken();
      if (seen instanceof Structs structs) {
        structs.fields().field(key, name).add(in, depth + 1, parsers, names);
        limitFields();
      } else if (seen instanceof Maps maps) {
        maps.values().add(in, depth + 1, parsers, names);
      } else {
        in.skipChildren();
      }
    }
  }

  private void limitFields() {
    if (seen instanceof Structs structs && structs.fields().size() > Limits.MOST_COMPONENTS) {
      becomeMaps();
    }
  }

  private void becomeMaps() {
    if (seen instanceof Structs structs) {
      seen = new Maps(structs.fields().together());
    }
  }

  /** Adds what {@code other} has seen, which must not be used afterwards. */
  void merge(ValueTally other) {
    if (isEmpty() || other.isEmpty()) {
      seen = isEmpty() ? other.seen : seen;
      return;
    }
    if (seen instanceof Maps || other.seen instanceof Maps) {
      becomeMaps();
      other.becomeMaps();
    }
    if (seen instanceof Scalars own && other.seen instanceof Scalars more) {
      own.values().merge(more.values());
    } else if (seen instanceof Structs own && other.seen instanceof Structs more) {
      own.fields().merge(more.fields());
      limitFields();
    } else if (seen instanceof Maps own && other.seen instanceof Maps more) {
      own.values().merge(more.values());
    } else if (seen instanceof Lists own && other.seen instanceof Lists more) {
      own.elements().merge(more.elements());
    } else {
      seen = new Mixed();
    }
  }

  DataType type() {
    if (seen instanceof Scalars scalars) {
      return scalars.values().type();
    }
    if (seen instanceof Structs structs && structs.fields().size() > 0) {
      return structs.fields().type();
    }
    if (seen instanceof Maps maps) {
      return new MapType(DataTypes.StringType, maps.values().type(), true);
    }
    return seen instanceof Lists lists
        ? new ArrayType(lists.elements().type(), true)
        : DataTypes.StringType;
  }
}
