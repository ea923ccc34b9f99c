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
      return new WordParsers.EnumParser(constants.names(), column, settings);
    }
    if (type.equals(ValueTypes.UUID)) {
      return new WordParsers.UuidParser(column, settings);
    }
    if (type.equals(ValueTypes.CHAR)) {
      return new WordParsers.StringParser(column, settings);
    }
    return scalar(type.shape().nested(), column, settings);
  }

  private static ValueParser scalar(DataType type, String column, ReadSettings settings) {
    if (type instanceof DecimalType decimal) {
      return new NumberParsers.DecimalParser(decimal, column, settings);
    }
    if (type instanceof DayTimeIntervalType || type instanceof YearMonthIntervalType) {
      return new SpanParser(type, column, settings);
    }
    return switch (type.typeName()) {
      case "string" -> new WordParsers.StringParser(column, settings);
      case "boolean" -> new WordParsers.BooleanParser(column, settings);
      case "binary" -> new WordParsers.BinaryParser(column, settings);
      case "byte" -> new NumberParsers.WholeParser(Byte.SIZE, column, settings);
      case "short" -> new NumberParsers.WholeParser(Short.SIZE, column, settings);
      case "integer" -> new NumberParsers.WholeParser(Integer.SIZE, column, settings);
      case "long" -> new NumberParsers.WholeParser(Long.SIZE, column, settings);
      case "float" -> new NumberParsers.FloatParser(true, column, settings);
      case "double" -> new NumberParsers.FloatParser(false, column, settings);
      case "date" -> new DateParser(column, settings);
      case "timestamp" -> new TimestampParser(true, column, settings);
      case "timestamp_ntz" -> new TimestampParser(false, column, settings);
      default -> throw new IllegalArgumentException("The type table has no " + type);
    };
  }
}
