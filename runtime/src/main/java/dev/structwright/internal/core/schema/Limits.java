package dev.structwright.internal.core.schema;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import java.util.Locale;
import org.apache.spark.sql.types.StructType;

/** The sizes beyond which a schema is refused. The processor counts in the same way. */
public final class Limits {
  /** The structs, arrays and maps on the way to a value, the row itself among them. */
  public static final int MOST_LEVELS = 100;

  public static final int MOST_COLUMNS = 20_000;

  /** A constructor has 255 slots, of which {@code this} takes one. */
  public static final int MOST_COMPONENTS = 254;

  private Limits() {}

  /**
   * Returns the root of {@code schema}, or refuses it if it nests too deeply. After that, recursion
   * over it is safe.
   */
  public static TypeNode checkLevels(StructType schema) {
    TypeNode root = TypeNode.of(schema);
    root.children().forEach(Limits::checkLevels);
    return root;
  }

  /** Refuses a column that nests too deeply. */
  public static void checkLevels(TypeNode column) {
    column.visit(
        node -> {
          if (node.depth() >= MOST_LEVELS && node.isNested()) {
            throw tooDeep(column.name());
          }
          return true;
        });
  }

  public static SchemaException tooDeep(String column) {
    String path = FieldPath.quote(column);
    return new SchemaException(
        path,
        "%s nests deeper than the limit of %s levels. Drop it, or select the part that you need first."
            .formatted(path, MOST_LEVELS));
  }

  /** Refuses the column at {@code path}, if it brings the count beyond the limit. */
  public static void checkColumns(int count, String path) {
    if (count > MOST_COLUMNS) {
      throw new SchemaException(
          path,
          String.format(
              Locale.ROOT,
              "With %s there are more than %,d columns, which is the limit. Select fewer fields first.",
              path,
              MOST_COLUMNS));
    }
  }
}
