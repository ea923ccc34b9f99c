package dev.structwright.internal.files.value;

import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.files.ReadSettings;
import java.util.UUID;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.FloatType;

/** Chooses the parser for a type. */
final class ValueParsers {
  private ValueParsers() {}

  static ValueParser of(ValueType<?> declared, String column, ReadSettings settings) {
    ValueType<?> type = declared.unwrapped();
    if (type instanceof RecordType<?> record) {
      return new ObjectParser(new CellIndex(record, column, settings));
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
    ScalarEntry<?, ?> entry = ((ScalarType<?>) type).entry();
    DataType stored = entry.column();
    return switch (entry.form()) {
      case TEXT -> new WordParsers.StringParser(column, settings);
      case UUID -> new WordParsers.UuidParser(column, settings);
      case BOOLEAN -> new WordParsers.BooleanParser(column, settings);
      case BINARY -> new WordParsers.BinaryParser(column, settings);
      case WHOLE ->
          new NumberParsers.WholeParser(stored.defaultSize() * Byte.SIZE, column, settings);
      case FLOATING -> new NumberParsers.FloatParser(stored instanceof FloatType, column, settings);
      case DECIMAL -> new NumberParsers.DecimalParser((DecimalType) stored, column, settings);
      case DATE -> new DateParser(column, settings);
      case TIMESTAMP ->
          new TimestampParser(stored.equals(DataTypes.TimestampType), column, settings);
      case SPAN -> new SpanParser(stored, column, settings);
    };
  }
}
