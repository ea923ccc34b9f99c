package dev.structwright.internal.files.scan;

import dev.structwright.internal.classic.shim.Seqs;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection$;
import org.apache.spark.sql.types.StructType;

/**
 * What Spark asks a scan for.
 *
 * @param schema all the columns of the wanted rows
 * @param columns the columns that the query needs, perhaps with the row's index in its file
 * @param batches whether Spark takes batches instead of rows
 */
record ScanRequest(RowsWanted wanted, StructType schema, StructType columns, boolean batches)
    implements Serializable {
  /** Returns where each column is in a row of {@code schema} that is followed by its index. */
  int[] ordinals() {

    return Arrays.stream(columns.fieldNames())
        .mapToInt(
            name ->
                schema.getFieldIndex(name).isDefined() ? schema.fieldIndex(name) : schema.length())
        .toArray();
  }

  boolean hasRowIndex() {
    return Arrays.stream(ordinals()).anyMatch(ordinal -> ordinal == schema.length());
  }

  /** Returns the projection that picks the query's columns by their {@link #ordinals}. */
  UnsafeProjection projection() {
    int[] ordinals = ordinals();
    return UnsafeProjection$.MODULE$.create(
        Seqs.<Expression>of(
            IntStream.range(0, ordinals.length)
                .mapToObj(
                    i -> new BoundReference(ordinals[i], columns.fields()[i].dataType(), true))
                .toList()));
  }
}
