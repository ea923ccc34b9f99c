package dev.structwright.internal.connect.udf;

import dev.structwright.internal.classic.udf.ServerEncoders;
import dev.structwright.internal.connect.encode.ConnectEncoders;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.plan.UdfValue;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Stands in the client for one of the {@link ServerEncoders}, which need Catalyst, and turns into
 * it when the server deserializes it. The client deserializes it too, as a check.
 */
interface SentEncoder extends AgnosticEncoder<Object> {
  @Override
  default DataType dataType() {
    return DataTypes.NullType;
  }

  @Override
  default boolean isPrimitive() {
    return false;
  }

  @Override
  default ClassTag<Object> clsTag() {
    return ClassTag$.MODULE$.apply(Object.class);
  }

  /** Holds no {@link UdfValue}, because Spark cannot deserialize the class of a primitive. */
  record Argument(Encoder<?> encoder, int position) implements SentEncoder {
    private Object readResolve() {
      UdfValue parameter = new UdfValue(encoder, encoder.clsTag().runtimeClass());
      return ConnectEncoders.hasCatalyst() ? ServerEncoders.argument(parameter, position) : this;
    }
  }

  record Arguments(Routine routine) implements SentEncoder {
    private Object readResolve() {
      return ConnectEncoders.hasCatalyst() ? ServerEncoders.arguments(routine) : this;
    }
  }

  /**
   * Holds no type, because Spark's serialized types differ between a client's and a server's
   * version.
   */
  record Result(Routine routine) implements SentEncoder {
    @Override
    public DataType dataType() {
      return routine.type();
    }

    private Object readResolve() {
      return ConnectEncoders.hasCatalyst() ? ServerEncoders.result(dataType()) : this;
    }
  }
}
