package dev.structwright.internal.lens;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Nullability;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.conform.Literals;
import dev.structwright.internal.classic.edit.Edit;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.encode.EnumType;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;

/**
 * Fits what a lens writes to the column that is there. That may be looser than the record, as all
 * from Parquet is: the result has the column's type, and only values that the record allows.
 */
record Write(Route route, Names names) implements Edit.Guard {
  @Override
  public Expression apply(Expression value, Argument old) {
    return Deferred.map("write", value, resolved -> fit(resolved, old));
  }

  private Expression fit(Expression value, Argument old) {
    String path = route.toString();
    DataType column = old.dataType();
    DataType declared = route.type().shape().nested();
    Shape allowed = Shape.of(Nullability.tightened(column, declared, names));
    boolean nullable = old.nullable() && route.takesNull();
    Conformer conformer = new Conformer(Conformer.Use.WRITE, names);
    Expression bound = conformer.value(narrowed(value, declared, column), allowed, nullable, path);
    conformer.check(
        "A lens keeps the schema, and this value does not fit it:",
        "Cast the value, or change the type with Edits.",
        false);
    if (route.type() instanceof EnumType<?> choices) {
      bound = Call.on(bound, new OneOf(choices.names(), path));
    }
    Expression written = Relabel.loosened(Relabel.as(bound, column), column, old.nullable());
    if (!route.isCase()) {
      return written;
    }
    // A write to one case leaves the other cases as they are.
    return Relabel.as(
        column instanceof BooleanType ? old : Expressions.unlessNull(List.of(old), written, column),
        column);
  }

  /** A {@code long} component may stand on an int column, which can still take a small constant. */
  private static Expression narrowed(Expression value, DataType declared, DataType column) {
    return value instanceof Literal constant
            && constant.dataType().equals(declared)
            && column instanceof AtomicType
        ? Objects.requireNonNullElse(
            constant.value() == null ? Expressions.nullOf(column) : Literals.as(constant, column),
            value)
        : value;
  }
}
