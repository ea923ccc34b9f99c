package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Widening;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;

/** What an edit of items or with a window may do, and the words for each refusal. */
public final class EditRules {
  private static final Set<String> TIME_WINDOWS = Set.of("window", "session_window", "window_time");

  private EditRules() {}

  /**
   * Whether Spark moves a call of this function out of the expression around it, as it does a
   * window.
   */
  public static boolean isTimeWindow(String function) {
    return TIME_WINDOWS.contains(function.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether this function makes a field of each argument, and names it after a column or a field.
   */
  public static boolean namesFieldsItself(String function) {
    return function.equals("struct") || function.equals("arrays_zip");
  }

  /** Whether this function makes fields under the names that it is given. */
  public static boolean takesFieldNames(String function) {
    return function.equals("named_struct");
  }

  /** Returns the refusal of a window that reads the items of an array or a map. */
  public static PathException windowInLoop(String items, String container) {
    return new PathException(
        items,
        "A window function or a Python UDF works on rows, so it cannot read %s. Explode %s first."
            .formatted(items, container));
  }

  /**
   * Returns the key that a change without a value removes, or refuses that change of the items
   * {@code at}.
   */
  public static Segment.Key droppedKey(Segment items, Edit.Change change, String at) {
    if (items instanceof Segment.Key key && change instanceof Edit.Drop) {
      return key;
    }
    throw new PathException(
        at,
        "%s is not a field, so it cannot be %s. End the path at a field, or use modify on the whole array or map."
            .formatted(at, change instanceof Edit.Drop ? "dropped" : "renamed"));
  }

  /** Returns the refusal of a function of the parent, for items. */
  public static PathException noParent(String at) {
    return new PathException(
        at,
        at
            + " is not a field of a struct, so there is no parent to give the function. Use modify.");
  }

  /** Returns the refusal of a key in a path that the map's type does not have. */
  public static PathException noSuchKey(String path, DataType keys) {
    return new PathException(
        path,
        "The key in %s is no %s, as the map's keys are. Give such a key, or {} for every value."
            .formatted(path, keys.simpleString()));
  }

  /** Whether the new value of a single item takes the type of the {@code items} beside it. */
  public static boolean widensToItems(DataType value, DataType items) {
    return value instanceof NullType || (!value.equals(items) && Widening.isSafe(value, items));
  }

  /** Refuses a single item whose type is no longer that of the {@code items} beside it. */
  public static void requireTypeOfItems(DataType items, DataType changed, String path) {
    if (!DataType.equalsIgnoreNullability(items, changed)) {
      throw otherTypeOfItem(path, changed.catalogString(), items);
    }
  }

  public static SchemaException otherTypeOfItem(String path, String type, DataType items) {
    return new SchemaException(
        path,
        "The edit would make %s a %s, while the items beside it stay %s. Keep its type, or edit them all with [] or {}."
            .formatted(path, type, items.catalogString()));
  }

  /** Returns the refusal of an edit as a Column whose value has another edit's placeholder. */
  public static PathException foreignInput(FieldPath path) {
    return new PathException(
        path.toString(),
        "The value for "
            + path
            + " uses the input of another edit's function, which it cannot see. Make it an edit of its own.");
  }
}
