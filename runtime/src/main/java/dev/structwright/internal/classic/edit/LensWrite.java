package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.conform.Literals;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.plan.Edit;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Fits what a lens writes to the column that is there. The column may allow more nulls than the
 * record does, as every column from Parquet does. The result has the column's type, and only values
 * that the record allows.
 */
final class LensWrite {
  private LensWrite() {}

  static Expression fit(Expression value, Argument old, Edit.Constraint allowed, Names names) {

    DataType column = old.dataType();
    Expression given = narrowed(value, allowed.declared(), column);
    Conversion conversion = allowed.conversion(given.dataType(), column, old.nullable(), names);
    Expression bound = new Conformer(Binder.Use.WRITE).value(conversion, given);
    List<String> constants = allowed.constants();
    if (constants != null) {
      bound = Call.on(bound, new OneOf(constants, allowed));
    }
    Expression written = Relabel.loosened(Relabel.as(bound, column), old.nullable());
    if (!allowed.isCase()) {
      return written;
    }
    // Leave rows of another case of the sealed type unchanged.
    return Relabel.as(
        column instanceof BooleanType ? old : Expressions.unlessNull(List.of(old), written, column),
        column);
  }

  /**
   * Narrows a constant to the column's type, since a {@code long} component may read an int column.
   */
  private static Expression narrowed(Expression value, DataType declared, DataType column) {
    return value instanceof Literal constant
            && constant.dataType().equals(declared)
            && column instanceof AtomicType
        ? Objects.requireNonNullElse(
            constant.value() == null ? Expressions.nullOf(column) : Literals.as(constant, column),
            value)
        : value;
  }

  /** Passes text through if it names one of an enum's constants. */
  private record OneOf(List<String> constants, Edit.Constraint allowed) implements Operation.Check {
    @Override
    public @Nullable Object apply(@Nullable Object[] arguments) {
      if (arguments[0] instanceof UTF8String name && !constants.contains(name.toString())) {
        throw allowed.unknownConstant(name.toString());
      }
      return arguments[0];
    }

    @Override
    public String name() {
      return "one_of";
    }
  }
}
