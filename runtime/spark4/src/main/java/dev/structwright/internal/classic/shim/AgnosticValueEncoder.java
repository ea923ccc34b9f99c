package dev.structwright.internal.classic.shim;

import dev.structwright.internal.core.plan.Described;
import dev.structwright.internal.encode.SlotHandle;
import org.apache.spark.sql.catalyst.encoders.AgnosticExpressionPathEncoder;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/** An encoder in the form that Spark 4 composes: in tuples, joins and groups. */
// The path encoder is deprecated, but it is the only kind that can bring its own expressions.
@SuppressWarnings("deprecation")
class AgnosticValueEncoder<T> implements AgnosticExpressionPathEncoder<T>, Described {
  private static final long serialVersionUID = 1L;

  private final RowMapping mapping;

  AgnosticValueEncoder(RowMapping mapping) {
    this.mapping = mapping;
  }

  /**
   * Retypes {@code input} first, because Spark gives it the record's class, which generated code
   * may not be able to access.
   */
  @Override
  public Expression toCatalyst(Expression input) {
    Object[] arguments = new Object[input.productArity()];
    for (int i = 0; i < arguments.length; i++) {
      Object argument = input.productElement(i);
      arguments[i] = input.dataType().equals(argument) ? mapping.objectType() : argument;
    }
    return mapping.toStruct(input.makeCopy(arguments));
  }

  @Override
  public Expression fromCatalyst(Expression input) {
    return mapping.fromStruct(input);
  }

  @Override
  public StructType schema() {
    return mapping.schema();
  }

  @Override
  public DataType dataType() {
    return mapping.dataType();
  }

  @Override
  public ClassTag<T> clsTag() {
    return ClassTag$.MODULE$.apply(mapping.recordClass());
  }

  @Override
  public boolean isPrimitive() {
    return false;
  }

  @Override
  public SlotHandle described() {
    return mapping.described();
  }
}
