package dev.structwright.internal.files.value;

import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.ValueTypes;
import dev.structwright.internal.files.ReadSettings;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.YearMonthIntervalType;

/** Chooses the parser for a type. */
final class ValueParsers {
  private ValueParsers() {}

  static ValueParser of(ValueType<?> declared, String column, ReadSettings settings) {
    ValueType<?> type = declared.unwrapped();
    if (type instanceof RecordType<?> record) {
      return new ObjectParser(new CellIndex(record, column, settings), column, settings);
    }
    if (type instanceof SequenceType<?, ?> sequence) {
      return new ArrayParser(sequence, column, settings);
    }
    if (type instanceof MappingType<?, ?> map) {
      return new MapParser(map, column, settings);
    }
    if (type instanceof EnumType<?> constants) {
      return new WordParsers.Constant(constants.names(), column, settings);
    }
    if (type.equals(ValueTypes.UUID)) {
      return new WordParsers.Uuid(column, settings);
    }
    if (type.equals(ValueTypes.CHAR)) {
      return new WordParsers.Text(column, settings);
    }
    return scalar(type.shape().nested(), column, settings);
  }

  private static ValueParser scalar(DataType type, String column, ReadSettings settings) {
    if (type instanceof DecimalType decimal) {
      return new NumberParsers.Exact(decimal, column, settings);
    }
    if (type instanceof DayTimeIntervalType || type instanceof YearMonthIntervalType) {
      return new SpanParser(type, column, settings);
    }
    return switch (type.typeName()) {
      case "string" -> new WordParsers.Text(column, settings);
      case "boolean" -> new WordParsers.Truth(column, settings);
      case "binary" -> new WordParsers.Binary(column, settings);
      case "byte" -> new NumberParsers.Whole(Byte.SIZE, column, settings);
      case "short" -> new NumberParsers.Whole(Short.SIZE, column, settings);
      case "integer" -> new NumberParsers.Whole(Integer.SIZE, column, settings);
      case "long" -> new NumberParsers.Whole(Long.SIZE, column, settings);
      case "float" -> new NumberParsers.Floating(true, column, settings);
      case "double" -> new NumberParsers.Floating(false, column, settings);
      case "date" -> new DateParser(column, settings);
      case "timestamp" -> new TimestampParser(true, column, settings);
      case "timestamp_ntz" -> new TimestampParser(false, column, settings);
      default -> throw new IllegalArgumentException("The type table has no " + type);
    };
  }
}
