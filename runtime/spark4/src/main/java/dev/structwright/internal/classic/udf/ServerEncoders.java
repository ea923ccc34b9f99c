package dev.structwright.internal.classic.udf;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.plan.UdfValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.GetColumnByOrdinal;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticExpressionPathEncoder;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.ObjectType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * The encoders of a function that a Connect client has sent. The server builds an {@code
 * ExpressionEncoder} of its own from each, so all that they do is in their expressions.
 */
// The path encoder is deprecated, but it is the only kind that can bring its own expressions.
@SuppressWarnings("deprecation")
public final class ServerEncoders {
  private static final DataType OBJECT = new ObjectType(Object.class);

  private ServerEncoders() {}

  /** Returns the encoder that reads one argument of a user's function, as classic Spark does. */
  public static AgnosticEncoder<Object> argument(UdfValue parameter, int position) {
    return new Argument(parameter, position);
  }

  /**
   * Returns the encoder that takes a struct of the routine's arguments, and gives a {@link
   * Supplier} of its result.
   */
  public static AgnosticEncoder<Object> arguments(Routine routine) {
    return new Arguments(routine);
  }

  /** Returns the encoder of a result that is one of Catalyst's values already. */
  public static AgnosticEncoder<Object> result(DataType dataType) {
    return new Result(dataType);
  }

  private interface OneColumn extends AgnosticExpressionPathEncoder<Object> {
    @Override
    default boolean isPrimitive() {
      return false;
    }

    /** Spark spreads every struct over columns, unless it is that of an {@code Option}. */
    @Override
    default ClassTag<Object> clsTag() {
      return ClassTag$.MODULE$.apply(Option.class);
    }
  }

  /** Claims a type that nothing casts to, so that Spark leaves the column as it is. */
  private interface Input extends OneColumn {
    /** Returns what turns a value of the column into the function's argument. */
    Operation reader(DataType given);

    @Override
    default DataType dataType() {
      return DataTypes.NullType;
    }

    @Override
    default Expression toCatalyst(Expression input) {
      return new BoundReference(0, dataType(), true);
    }

    @Override
    default Expression fromCatalyst(Expression input) {
      Expression read =
          Deferred.map(
              "argument",
              new GetColumnByOrdinal(0, dataType()),
              column -> new Call(reader(column.dataType()), List.of(column), OBJECT, true));
      // Spark asks for the type before it resolves the column.
      return new Call(new Same(), List.of(read), OBJECT, true);
    }
  }

  private record Argument(UdfValue parameter, int position) implements Input {
    @Override
    public Operation reader(DataType given) {
      return new Read(new ArgumentEncoder(parameter, position).boundTo(given).createDeserializer());
    }
  }

  private record Arguments(Routine routine) implements Input {
    @Override
    public Operation reader(DataType given) {
      List<Column> fields = new ArrayList<>();
      for (StructField field : ((StructType) given).fields()) {
        fields.add(
            SparkShim.column(
                new BoundReference(fields.size(), field.dataType(), field.nullable())));
      }
      return new Later(SparkShim.expression(routine.on(fields)));
    }
  }

  private record Result(DataType dataType) implements OneColumn {
    @Override
    public Expression toCatalyst(Expression input) {
      return new Call(new Same(), List.of(new BoundReference(0, OBJECT, true)), dataType, true);
    }

    /** Spark builds a decoder for every encoder, but never runs a result's. */
    @Override
    public Expression fromCatalyst(Expression input) {
      return Expressions.nullOf(OBJECT);
    }
  }

  private record Same() implements Operation {
    @Override
    public @Nullable Object apply(@Nullable Object[] arguments) {
      return arguments[0];
    }

    @Override
    public String name() {
      return "value";
    }
  }

  private record Read(ExpressionEncoder.Deserializer<Object> decoder) implements Operation {
    @Override
    public @Nullable Object apply(@Nullable Object[] arguments) {
      return decoder.apply(new GenericInternalRow(arguments));
    }

    @Override
    public String name() {
      return "decode";
    }
  }

  /**
   * Leaves the work to the function. Spark shows the message of a function's exception, and hides
   * an encoder's.
   */
  private record Later(Expression result) implements Operation {
    @Override
    public Supplier<@Nullable Object> apply(@Nullable Object[] arguments) {
      return () -> result.eval((InternalRow) arguments[0]);
    }

    @Override
    public String name() {
      return result.prettyName();
    }
  }
}
