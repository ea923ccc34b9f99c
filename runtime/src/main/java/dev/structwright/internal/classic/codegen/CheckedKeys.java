package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.plan.EditedKeys;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a map in which an edit has made a key null or two keys equal. It is no {@link
 * Operation.Check}, because the optimizer takes those out of filters, and Spark must never look
 * into such a map.
 */
public record CheckedKeys(DataType key, String path) implements Operation {
  /** Checks the type of the keys as soon as it is known, and each map as it is made. */
  public static Expression of(Expression edited, String path) {
    return Deferred.map(
        "checked_keys",
        edited,
        map -> {
          DataType key = ((MapType) map.dataType()).keyType();
          EditedKeys.checkType(key, path);
          return Call.on(map, new CheckedKeys(key, path));
        });
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    if (arguments[0] instanceof MapData map) {
      ArrayData keys = map.keyArray();
      for (int i = 0; i < keys.numElements(); i++) {
        if (keys.isNullAt(i)) {
          throw EditedKeys.nullKey(path);
        }
      }
      Object repeated = Contents.repeatedKey(map, key);
      if (repeated != null) {
        throw EditedKeys.collision(path, new Literal(repeated, key).toString());
      }
    }
    return arguments[0];
  }

  @Override
  public String name() {
    return "checked_keys";
  }
}
