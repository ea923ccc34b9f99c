package dev.structwright.record;

import dev.structwright.SchemaException;
import dev.structwright.ValueException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.plan.Udf;
import dev.structwright.internal.core.plan.UdfValue;
import dev.structwright.internal.version.Compatibility;
import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.expressions.UserDefinedFunction;

/**
 * Makes Spark functions that take and return records, lists of records and plain values. Apply one
 * to columns, or give it to {@code spark.udf().register} for SQL.
 *
 * <p>An encoder is a record's, a {@link RecordSchema#listEncoder}, or one of Spark's. Each argument
 * binds as a record's columns do: by name at every depth, and widened only where that is safe. One
 * that does not fit is a {@link SchemaException} when the plan is built. A null in a non-null field
 * is a {@link ValueException} in the task.
 *
 * <p>A null argument reaches the function as null, unless its encoder is of a primitive, as {@code
 * Encoders.scalaInt()} is: then the result is null, without a call. What the function throws is the
 * cause of Spark's exception.
 */
@SuppressWarnings("unchecked") // Each argument was made by the encoder of its type.
public final class Udfs {
  static {
    Compatibility.check();
  }

  private Udfs() {}

  /**
   * {@return a function of one argument}
   *
   * @param argument the encoder of the argument
   * @param result the encoder of the result
   * @param function computes the result, and is sent to the executors
   * @param <A> the type of the argument
   * @param <R> the type of the result
   */
  public static <A, R> UserDefinedFunction of(
      Encoder<A> argument, Encoder<R> result, UDF1<A, R> function) {
    Objects.requireNonNull(function, "function");
    return make(all -> function.call((A) all[0]), result, argument);
  }

  /**
   * {@return a function of two arguments}
   *
   * @param first the encoder of the first argument
   * @param second the encoder of the second argument
   * @param result the encoder of the result
   * @param function computes the result, and is sent to the executors
   * @param <A> the type of the first argument
   * @param <B> the type of the second argument
   * @param <R> the type of the result
   */
  public static <A, B, R> UserDefinedFunction of(
      Encoder<A> first, Encoder<B> second, Encoder<R> result, UDF2<A, B, R> function) {
    Objects.requireNonNull(function, "function");
    return make(all -> function.call((A) all[0], (B) all[1]), result, first, second);
  }

  /**
   * {@return a function of three arguments}
   *
   * @param first the encoder of the first argument
   * @param second the encoder of the second argument
   * @param third the encoder of the third argument
   * @param result the encoder of the result
   * @param function computes the result, and is sent to the executors
   * @param <A> the type of the first argument
   * @param <B> the type of the second argument
   * @param <C> the type of the third argument
   * @param <R> the type of the result
   */
  public static <A, B, C, R> UserDefinedFunction of(
      Encoder<A> first,
      Encoder<B> second,
      Encoder<C> third,
      Encoder<R> result,
      UDF3<A, B, C, R> function) {
    Objects.requireNonNull(function, "function");
    return make(
        all -> function.call((A) all[0], (B) all[1], (C) all[2]), result, first, second, third);
  }

  /**
   * {@return a function of four arguments}
   *
   * @param first the encoder of the first argument
   * @param second the encoder of the second argument
   * @param third the encoder of the third argument
   * @param fourth the encoder of the fourth argument
   * @param result the encoder of the result
   * @param function computes the result, and is sent to the executors
   * @param <A> the type of the first argument
   * @param <B> the type of the second argument
   * @param <C> the type of the third argument
   * @param <D> the type of the fourth argument
   * @param <R> the type of the result
   */
  public static <A, B, C, D, R> UserDefinedFunction of(
      Encoder<A> first,
      Encoder<B> second,
      Encoder<C> third,
      Encoder<D> fourth,
      Encoder<R> result,
      UDF4<A, B, C, D, R> function) {
    Objects.requireNonNull(function, "function");
    return make(
        all -> function.call((A) all[0], (B) all[1], (C) all[2], (D) all[3]),
        result,
        first,
        second,
        third,
        fourth);
  }

  private static UserDefinedFunction make(
      Udf.Body body, Encoder<?> result, Encoder<?>... arguments) {
    return Backends.active()
        .udf(new Udf(Arrays.stream(arguments).map(Udfs::value).toList(), value(result), body));
  }

  private static UdfValue value(Encoder<?> encoder) {
    return new UdfValue(
        Objects.requireNonNull(encoder, "encoder"), encoder.clsTag().runtimeClass());
  }
}
