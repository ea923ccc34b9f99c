package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.TypeTable;
import dev.structwright.internal.encode.SlotHandle;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.Period;
import java.util.Set;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * An argument or the result of a {@link Udf}.
 *
 * @param javaType the class that the encoder names, which is primitive for {@code scalaInt()} and
 *     its kin
 */
public record UdfValue(Encoder<?> encoder, Class<?> javaType) implements Serializable {
  /** The classes that Spark's encoders store as ours do, which also refuse what would be lost. */
  private static final Set<Class<?>> PLAIN =
      Set.of(
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          String.class,
          Period.class);

  /** Returns the descriptor that converts the value, or null if the encoder itself must. */
  public @Nullable SlotHandle described() {
    if (encoder instanceof Described ours) {
      return ours.described();
    }
    Class<?> boxed = MethodType.methodType(javaType).wrap().returnType();
    return PLAIN.contains(boxed)
            && TypeTable.of(boxed).column().equals(encoder.schema().fields()[0].dataType())
        ? new SlotHandle.OfScalar(boxed)
        : null;
  }

  /**
   * Works like {@link #described}, for a result. Spark's encoder would round a decimal, and without
   * ANSI mode turn one that is too large into null.
   */
  public @Nullable SlotHandle describedAsResult() {
    SlotHandle described = described();
    return described == null
            && javaType == BigDecimal.class
            && encoder.schema().fields()[0].dataType() instanceof DecimalType type
        ? new SlotHandle.OfDecimal(type.precision(), type.scale())
        : described;
  }

  /**
   * Returns the shape that an argument is bound to.
   *
   * @param own the type that the encoder writes
   */
  public Shape wanted(DataType given, DataType own) {
    SlotHandle described = described();
    if (described != null) {
      return described.slot().type().shape();
    }
    // Spark's encoder names one decimal type, but reads them all.
    return Shape.of(javaType == BigDecimal.class && given instanceof DecimalType ? given : own);
  }

  /**
   * Returns how the argument at {@code position}, counted from 0, gets the shape that is wanted.
   */
  public static Conversion bind(int position, DataType given, Shape wanted, Names names) {
    return Binder.value(
        given, wanted, "", "Argument " + (position + 1) + " does not fit the function:", names);
  }
}
