package dev.structwright.internal.files.parquet;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.files.BatchBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection$;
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
  private final Layout layout;
  private final StructType schema;
  private final @Nullable Utf8Check texts;
  private final JoinedRow joined = new JoinedRow();
  private final List<Integer> computed;
  private @Nullable UnsafeProjection nest;
  private @Nullable UnsafeProjection compute;
  private @Nullable BatchBuilder builder;

  BoundLayout(Layout layout, StructType schema) {
    this.layout = layout;
    this.schema = schema;
    this.texts = Utf8Check.of(schema, "");
    this.computed =
        IntStream.range(0, schema.length())
            .filter(i -> layout.origins().get(i) instanceof Origin.Computed)
            .boxed()
            .toList();
  }

  Layout layout() {
    return layout;
  }

  StructType schema() {
    return schema;
  }

  /** Returns the record's row. It is valid until the next call. */
  InternalRow row(InternalRow stored, InternalRow folders) {
    if (nest == null) {
      nest = projection(layout.values());
    }
    InternalRow row = nest.apply(input(stored, folders));
    if (texts != null) {
      texts.check(row);
    }
    return row;
  }

  /** Returns the fields of {@code batch} that have to be computed, in their order. */
  List<ColumnVector> computed(ColumnarBatch batch, InternalRow folders) {
    if (computed.isEmpty()) {
      return List.of();
    }
    if (compute == null || builder == null) {
      compute = projection(computed.stream().map(layout.values()::get).toList());
      StructField[] fields =
          computed.stream().map(i -> schema.fields()[i]).toArray(StructField[]::new);
      builder = new BatchBuilder(new StructType(fields));
    }
    builder.clear();
    for (int i = 0; i < batch.numRows(); i++) {
      builder.add(compute.apply(input(batch.getRow(i), folders)));
    }
    return builder.columns();
  }

  private InternalRow input(InternalRow stored, InternalRow folders) {
    return folders.numFields() == 0 ? stored : joined.apply(folders, stored);
  }

  private static UnsafeProjection projection(List<Expression> values) {
    return UnsafeProjection$.MODULE$.create(Seqs.<Expression>of(values));
  }
}
