package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Constants;
import dev.structwright.internal.connect.column.Nodes;
import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Types;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.connect.conform.Conformer;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.schema.Narrowing;
import dev.structwright.internal.core.schema.TypeNode;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.NumericType;

/** Fits what a lens writes to the column that is there, as its {@link Edit.Constraint} says. */
final class LensWrite {
  private LensWrite() {}

  /** For one case of a sealed type, {@code old} must be safe to repeat. */
  static Value fit(Value value, Value old, Edit.Constraint allowed, Level level) {
    DataType column = old.type();
    if (!Types.isKnown(value.type()) || (allowed.isCase() && column instanceof BooleanType)) {
      // The write keeps the type, so the edits after it need not wait for a round trip.
      return old;
    }
    Value given = narrowed(value, allowed.declared(), column);
    Scope scope = allowed.isCase() ? level.scope().inside(old) : level.scope();
    Value bound =
        new Conformer(scope)
            .value(allowed.conversion(given.type(), column, old.nullable(), level.names()), given);
    List<String> constants = allowed.constants();
    if (constants != null) {
      bound = scope.shared(bound);
      Column name = bound.relabelled(DataTypes.StringType).column();
      bound =
          bound.after(
              Refusal.showing(name, allowed::unknownConstant)
                  .where(functions.not(name.isin(constants.toArray()))));
    }
    Value written = bound.relabelled(column).loosened(old.nullable()).noting(Metadata::empty);
    // Leave rows of another case of the sealed type unchanged.
    return allowed.isCase() && old.nullable()
        ? written.onlyWhere(old.column().isNotNull())
        : written;
  }

  /**
   * Narrows a constant to the column's type, since a {@code long} component may read an int column.
   */
  private static Value narrowed(Value value, DataType declared, DataType column) {
    if (!value.type().equals(declared) || TypeNode.of(column).isNested()) {
      return value;
    }
    if (Nodes.isNull(value.column())) {
      return Value.of(Constants.nullOf(column), column, true);
    }
    Number constant = Nodes.number(value.column());
    Object narrow =
        constant != null && column instanceof NumericType
            ? new Narrowing(declared, column, ZoneOffset.UTC).apply(constant)
            : null;
    return narrow == null ? value : Value.of(Constants.of(narrow, column), column, false);
  }
}
