package dev.structwright.internal.files.parquet;

import dev.structwright.internal.classic.codegen.RowProjection;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.files.BatchBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.execution.vectorized.ColumnVectorUtils;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Layout} with the code that applies it, which is generated on first use because many
 * files need none. It is not thread-safe.
 */
final class BoundLayout {
  final Layout layout;
  final StructType schema;
  private final JoinedRow joined = new JoinedRow();

  /** The fields that have to be widened or rebuilt, even when whole batches are read. */
  private final List<Integer> computed;

  private @Nullable RowProjection nest;
  private @Nullable RowProjection compute;
  private @Nullable BatchBuilder builder;

  BoundLayout(Layout layout, StructShape record) {
    this.layout = layout;
    this.schema = record.nested();
    this.computed =
        IntStream.range(0, schema.length())
            .filter(i -> !isStored(layout.bindings().get(i), record.fields().get(i).shape()))
            .boxed()
            .toList();
  }

  /** Tells whether a value needs no copy, since it is made of columns just as they are read. */
  private boolean isStored(Binding binding, Shape shape) {
    DataType wanted = shape.nested();
    if (binding instanceof Binding.Gathered flattened) {
      List<Binding> parts = flattened.parts();
      return shape instanceof StructShape struct
          && IntStream.range(0, parts.size())
              .allMatch(i -> isStored(parts.get(i), struct.fields().get(i).shape()));
    }
    if (!(binding instanceof Binding.Field field) || shape.hasSubstitutes()) {
      return false;
    }
    int ordinal = field.position() - layout.folders().size();
    return ordinal < 0
        ? !TypeNode.of(wanted).isNested()
        : DataType.equalsStructurally(layout.request().fields()[ordinal].dataType(), wanted, true);
  }

  /** Returns the record's row. It is valid until the next call. */
  InternalRow row(InternalRow stored, InternalRow folders) {
    if (nest == null) {
      nest = new RowProjection(layout.values());
    }
    return nest.apply(input(stored, folders));
  }

  /** Returns the record's columns. They are valid until the next call. */
  List<ColumnVector> columns(ColumnarBatch stored, InternalRow folders) {
    ColumnarBatch made = computed.isEmpty() ? stored : compute(stored, folders);
    List<ColumnVector> columns = new ArrayList<>();
    for (Binding binding : layout.bindings()) {
      int place = Collections.binarySearch(computed, columns.size());
      columns.add(place >= 0 ? made.column(place) : vector(binding, stored, folders));
    }
    return columns;
  }

  private ColumnarBatch compute(ColumnarBatch stored, InternalRow folders) {
    if (compute == null || builder == null) {
      compute = new RowProjection(computed.stream().map(layout.values()::get).toList());
      StructField[] fields =
          computed.stream().map(i -> schema.fields()[i]).toArray(StructField[]::new);
      builder = new BatchBuilder(new StructType(fields));
    }
    builder.clear();
    for (int i = 0; i < stored.numRows(); i++) {
      builder.add(compute.apply(input(stored.getRow(i), folders)));
    }
    return builder.batch();
  }

  private ColumnVector vector(Binding binding, ColumnarBatch stored, InternalRow folders) {
    if (binding instanceof Binding.Gathered flattened) {
      return new StructVector(
          flattened.part().shape().nested(),
          flattened.parts().stream().map(part -> vector(part, stored, folders)).toList(),
          flattened.nullWhere().stream().map(position -> input(stored, folders, position)).toList(),
          stored.numRows());
    }
    return input(stored, folders, ((Binding.Field) binding).position());
  }

  private ColumnVector input(ColumnarBatch stored, InternalRow folders, int position) {
    if (position >= folders.numFields()) {
      return stored.column(position - folders.numFields());
    }
    DataType type = layout.folders().get(position).dataType();
    ConstantColumnVector column = new ConstantColumnVector(stored.numRows(), type);
    ColumnVectorUtils.populate(column, folders, position);
    return column;
  }

  private InternalRow input(InternalRow stored, InternalRow folders) {
    return folders.numFields() == 0 ? stored : joined.apply(folders, stored);
  }
}
