package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadFlag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object as a record. A flattened component may be given flat or in one piece. */
public final class ObjectParser extends NestedParser {
  /** The cache of keys is limited, because a file may use data as keys. */
  private static final int MOST_REMEMBERED = 50_000;

  /** The cell that a key names, or else the cell that it may be a misspelling of. */
  private record KeyMatch(@Nullable Cell cell, boolean exact, @Nullable Cell lookalike) {}

  private final CellIndex cells;
  private final boolean allowsMissing;
  private final Map<String, KeyMatch> keys = new HashMap<>();

  public ObjectParser(CellIndex cells) {
    super("a JSON object", cells.column, cells.settings);
    this.cells = cells;
    this.allowsMissing = cells.settings.has(ReadFlag.MISSING_COLUMNS);
  }

  @Override
  Object token(JsonParser in) throws IOException {
    return row(in, Map.of());
  }

  /** Reads the object at the current token. {@code given} has values for keys that it lacks. */
  public InternalRow row(JsonParser in, Map<Cell, @Nullable Object> given) throws IOException {
    expect(in.currentToken() == JsonToken.START_OBJECT, in);
    @Nullable Object[] values = cells.newValues();
    @Nullable Object[] inexact = null;
    JsonStreamContext object = in.getParsingContext();
    String unknownKey = null;
    List<String> lookalikes = null;
    boolean known = false;
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      KeyMatch key = key(name);
      Cell cell = key.cell();
      in.nextToken();
      if (cell == null || cell.yieldsTo(given)) {
        unknownKey = name;
        if (key.lookalike() != null) {
          lookalikes = lookalikes == null ? new ArrayList<>() : lookalikes;
          lookalikes.add(name);
        }
        in.skipChildren();
      } else if (key.exact()) {
        values[cell.index()] =
            cell.isAlias()
                ? valueOrFault(in, name, cell, values, object)
                : value(in, name, cell, values);
        known = true;
      } else {
        inexact = inexact == null ? cells.newValues() : inexact;
        inexact[cell.index()] = valueOrFault(in, name, cell, inexact, object);
        known = true;
      }
    }
    if (inexact != null) {
      fillGaps(values, inexact);
    }
    if (unknownKey != null && !allowsMissing) {
      checkNotMisspelled(lookalikes == null ? List.of() : lookalikes, values);
      if (!known && column.isEmpty()) {
        throw new BadRow(
            "The object has keys such as "
                + BadRow.show(unknownKey)
                + ", and none of the record's: "
                + Names.list(unknownKey, cells.flat().stream().map(Cell::name).toList())
                + ". If the records are in an array inside it, name that array with recordsAt(...). Otherwise give the record the shape of the whole object, or use allowMissingColumns().");
      }
    }
    if (!given.isEmpty()) {
      given.forEach(
          (cell, value) -> {
            if (values[cell.index()] == null) {
              values[cell.index()] = value;
            }
          });
    }
    return cells.row(values);
  }

  private static Object value(JsonParser in, String name, Cell cell, @Nullable Object[] earlier)
      throws IOException {
    if (earlier[cell.index()] != null) {
      throw new BadRow(
          cell.label(),
          JsonSyntax.text(in),
          "The key " + BadRow.show(name) + " is duplicated in one object. Remove one of them.");
    }
    Object value = cell.parser().read(in);
    return value == null ? Cell.NULL : value;
  }

  /** Returns a fault instead of throwing it, as it counts only if no better key gives the value. */
  private static Object valueOrFault(
      JsonParser in, String name, Cell cell, @Nullable Object[] earlier, JsonStreamContext object)
      throws IOException {
    try {
      return value(in, name, cell, earlier);
    } catch (BadRow fault) {
      while (!object.equals(in.getParsingContext())) {
        in.nextToken();
      }
      return fault;
    }
  }

  private void fillGaps(@Nullable Object[] values, @Nullable Object[] inexact) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null) {
        if (inexact[i] instanceof BadRow fault && !cells.cells.get(i).isAlias()) {
          throw fault;
        }
        values[i] = inexact[i];
      }
    }
  }

  private void checkNotMisspelled(List<String> lookalikes, @Nullable Object[] values) {
    for (String name : lookalikes) {
      Cell meant = key(name).lookalike();
      if (meant != null && meant.present().isUnset(values)) {
        throw new BadRow(
            meant.present().label(),
            null,
            "The key is missing, but "
                + BadRow.show(name)
                + " is there. Give the component that name with @Name, or use allowMissingColumns().");
      }
    }
  }

  private KeyMatch key(String name) {
    KeyMatch key = keys.get(name);
    if (key == null) {
      Cell cell = cells.find(name);
      key =
          new KeyMatch(
              cell,
              cell != null && cell.name().equals(name),
              cell == null ? cells.lookalike(name) : null);
      if (keys.size() < MOST_REMEMBERED) {
        keys.put(name, key);
      }
    }
    return key;
  }
}
