package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.schema.Collations;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Finds the types of users' columns. */
public interface Types {
  /** The description of a value whose type is not known, or not yet. */
  StructField UNKNOWN =
      new StructField(
          "",
          new StructType().add("__structwright_unknown", DataTypes.NullType),
          true,
          Metadata.empty());

  /** Serves a Column that has no Dataset, and so no server to ask. */
  Types NONE = sample -> UNKNOWN;

  /** Returns the column that {@code sample} would be, or {@link #UNKNOWN}. */
  StructField describe(Supplier<Column> sample);

  /** Whether a type that was asked for is unknown for now, but can be learnt. */
  default boolean isGuessing() {
    return false;
  }

  static boolean isKnown(DataType type) {
    return !type.existsRecursively(UNKNOWN.dataType()::equals);
  }

  /** Returns a constant that Spark types as it would a column like {@code field}. */
  static Column standIn(StructField field) {
    if (!isKnown(field.dataType())) {
      throw new NotKnown();
    }
    DataType type = field.dataType();
    Column constant = Constants.any(type, field.nullable());
    // Without the cast, Spark would type a literal by its value, and rank its collation below a
    // column's.
    return type instanceof NumericType || type instanceof StringType || Collations.areIn(type)
        ? constant.cast(type)
        : constant;
  }

  /** Ends a step that cannot be taken until a type is known. */
  final class NotKnown extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
