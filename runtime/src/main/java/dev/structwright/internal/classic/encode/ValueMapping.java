package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.shim.RecordObjectType;
import dev.structwright.internal.classic.shim.RowMapping;
import dev.structwright.internal.core.plan.Described;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SlotHandle;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.WrapperType;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The expressions of an encoder for a value that is no record. Spark spreads every struct over
 * columns, so a value that a converter stores as a record goes through that record's mapping.
 */
public record ValueMapping(SlotHandle described) implements RowMapping {
  @Override
  public Class<?> recordClass() {
    return Described.javaClass(described);
  }

  @Override
  public DataType dataType() {
    return type().shape().nested();
  }

  @Override
  public StructType schema() {
    return Described.schema(described);
  }

  @Override
  public Expression toStruct(Expression value) {
    RecordMapping stored = storedRecord();
    return stored == null
        ? new EncodeValue(value, described)
        : stored.toStruct(call(new Conversions(described, true), value, stored.objectType()));
  }

  @Override
  public Expression fromStruct(Expression column) {
    RecordMapping stored = storedRecord();
    return stored == null
        ? new UnboundValue(column, described)
        : call(new Conversions(described, false), stored.fromStruct(column), objectType());
  }

  private ValueType<?> type() {
    return described.slot().type();
  }

  private @Nullable RecordMapping storedRecord() {
    return type().unwrapped() instanceof RecordType<?> record
        ? new RecordMapping(new RecordHandle(record))
        : null;
  }

  private static Expression call(Operation operation, Expression input, RecordObjectType type) {
    return new Call(operation, List.of(input), type, true);
  }

  /** Runs the converters between a value and the record that it is stored as. */
  private record Conversions(SlotHandle value, boolean toRecord) implements Operation {
    @Override
    public @Nullable Object apply(@Nullable Object[] arguments) {
      Object result = convert(value.slot().type(), arguments[0]);
      if (result == null && arguments[0] != null && toRecord) {
        throw Nullability.refusal(value.path());
      }
      return result;
    }

    @SuppressWarnings("unchecked") // Each step is given what the step before it made.
    private @Nullable Object convert(ValueType<?> type, @Nullable Object input) {
      if (input == null || !(type instanceof WrapperType)) {
        return input;
      }
      WrapperType<Object, Object> wrapper = (WrapperType<Object, Object>) type;
      if (toRecord) {
        return convert(wrapper.stored(), wrapper.to(input, value.path()));
      }
      Object content = convert(wrapper.stored(), input);
      return content == null ? null : wrapper.from(content, value.path());
    }

    @Override
    public String name() {
      return toRecord ? "to_column" : "from_column";
    }
  }
}
