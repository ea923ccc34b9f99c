package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.connect.conform.CheckedCasts;
import dev.structwright.internal.core.plan.EditRules;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** Makes the new value of a single element or entry fit the items beside it. */
final class SingleItems {
  private static final List<DataType> NARROW_TYPES =
      List.of(
          DataTypes.NullType,
          DataTypes.ByteType,
          DataTypes.ShortType,
          DataTypes.IntegerType,
          DataTypes.LongType,
          DataTypes.FloatType,
          DataTypes.DateType,
          DataTypes.StringType);

  private SingleItems() {}

  static Value widened(Value value, DataType type) {
    return EditRules.widensToItems(value.type(), type)
        ? CheckedCasts.like(value, value.column().cast(type), type)
        : value;
  }

  /**
   * Returns {@code value} with the type of {@code old}, for a Column that has no server to ask. A
   * task refuses it if it had another type.
   *
   * @param widens whether it is the item itself, and not a part of it
   */
  static Value checkedLate(Value value, StructField old, boolean widens, String path) {
    DataType type = old.dataType();
    Object[] allowed =
        Stream.concat(
                Stream.of(type),
                NARROW_TYPES.stream()
                    .filter(narrow -> widens && EditRules.widensToItems(narrow, type)))
            .map(DataType::catalogString)
            .toArray();
    Column actual = functions.typeof(value.exact());
    Refusal refusal = Refusal.showing(actual, name -> EditRules.otherTypeOfItem(path, name, type));
    return Value.of(value.exact().cast(type), type, old.nullable())
        .after(refusal.where(functions.not(actual.isin(allowed))));
  }
}
