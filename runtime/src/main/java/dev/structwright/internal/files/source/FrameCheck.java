package dev.structwright.internal.files.source;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.RowProjection;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.scan.RowCheck;
import dev.structwright.internal.files.scan.RowsWanted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Binds and decodes one row of a DataFrame. It gives an array that holds the row's reject, if it is
 * bad.
 */
final class FrameCheck implements Operation {
  private static final long serialVersionUID = 1L;

  private final Target target;
  private final String origin;

  private final ArrayList<Expression> fields;
  private transient @Nullable RowProjection bind;
  private transient @Nullable RowCheck check;

  /** Takes the positions in {@code columns} of the check's arguments. */
  FrameCheck(
      Target target,
      String origin,
      List<Binding> bindings,
      StructType columns,
      List<Integer> used) {
    this.target = target;
    this.origin = origin;
    Map<Integer, Expression> arguments = new HashMap<>();
    for (int position : used) {
      StructField column = columns.fields()[position];
      arguments.put(
          position, new BoundReference(arguments.size(), column.dataType(), column.nullable()));
    }
    this.fields =
        new ArrayList<>(
            new Conformer(Binder.Use.SELECT)
                .fields(bindings, position -> Objects.requireNonNull(arguments.get(position))));
  }

  Column column(List<Column> arguments, DataType type) {
    return SparkShim.column(
        new Call(this, arguments.stream().map(SparkShim::expression).toList(), type, false));
  }

  /** Each task has its own copy, but on the driver threads can share one. */
  @Override
  public synchronized Object apply(@Nullable Object[] arguments) {
    if (bind == null || check == null) {
      bind = new RowProjection(fields);
      check =
          new RowCheck(
              origin,
              target.schema(),
              new RowDecoder(target.record()),
              RowsWanted.REJECTS,
              List.of());
    }
    return check.all(new OneRow(new GenericInternalRow(arguments), bind));
  }

  @Override
  public String name() {
    return "faults_of_" + target.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FrameCheck same
        && target.equals(same.target)
        && origin.equals(same.origin)
        && fields.equals(same.fields);
  }

  @Override
  public int hashCode() {
    return target.record().hashCode();
  }

  private static final class OneRow implements RowSource {
    private final InternalRow row;
    private final RowProjection nested;
    private boolean taken;

    OneRow(InternalRow row, RowProjection nested) {
      this.row = row;
      this.nested = nested;
    }

    @Override
    public boolean advance() {
      taken = !taken;
      return taken;
    }

    @Override
    public InternalRow row() {
      return nested.apply(row);
    }

    /** {@link BoundFrame} adds the text, from all the columns. */
    @Override
    public String text() {
      return "";
    }

    @Override
    public @Nullable Long line() {
      return null;
    }

    @Override
    public void close() {}
  }
}
