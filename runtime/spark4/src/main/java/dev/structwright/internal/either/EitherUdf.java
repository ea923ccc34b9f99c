package dev.structwright.internal.either;

import dev.structwright.internal.classic.shim.BareEncoder;
import dev.structwright.internal.classic.shim.CountingUdf;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.expressions.SparkUserDefinedFunction;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import scala.Option;

/**
 * Makes a function that works on both kinds of session. The two forms differ only in their
 * encoders.
 */
final class EitherUdf {
  private EitherUdf() {}

  static UserDefinedFunction of(UserDefinedFunction classic, UserDefinedFunction connect) {
    SparkUserDefinedFunction here = (SparkUserDefinedFunction) classic;
    SparkUserDefinedFunction sent = (SparkUserDefinedFunction) connect;
    List<Encoder<?>> arguments = new ArrayList<>();
    for (int i = 0; i < here.inputEncoders().size(); i++) {
      arguments.add(both(here.inputEncoders().apply(i), sent.inputEncoders().apply(i)));
    }
    return CountingUdf.of(
        here.f(), here.dataType(), arguments, both(here.outputEncoder(), sent.outputEncoder()));
  }

  private static Encoder<?> both(Option<Encoder<?>> classic, Option<Encoder<?>> connect) {
    return ((BareEncoder) classic.get()).sentAs((AgnosticEncoder<?>) connect.get());
  }
}
