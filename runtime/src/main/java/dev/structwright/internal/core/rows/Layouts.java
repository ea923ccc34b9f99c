package dev.structwright.internal.core.rows;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.encode.RecordType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Brings rows into one record's layout, and binds each schema that it meets only once. */
final class Layouts {
  /** A program that makes a schema for every row must not fill the heap. */
  private static final int MOST_KEPT = 64;

  private record Bound(StructType schema, RowConformer conformer) {}

  private final RecordType<?> type;
  private final Names names;
  private final String path;

  /** The layout of a row without a schema. It is nullable, so that defaults are filled in. */
  private final StructType byPosition;

  private final Map<StructType, RowConformer> known = new ConcurrentHashMap<>();

  /** The rows of one result share their schema, so most need no search. */
  private volatile @Nullable Bound last;

  Layouts(RecordType<?> type, Names names, String path) {
    this.type = type;
    this.names = names;
    this.path = path;
    this.byPosition = type.shape().nested().asNullable();
  }

  @SuppressWarnings("ReferenceEquality") // An equal schema is found in the map.
  Row inOwnLayout(Object held) {
    StructType own = Held.as(Row.class, held, byPosition, path).schema();
    StructType schema = own == null ? byPosition : own;
    Bound bound = last;
    if (bound == null || bound.schema() != schema) {
      if (known.size() >= MOST_KEPT) {
        known.clear();
      }
      bound = new Bound(schema, known.computeIfAbsent(schema, this::bind));
      last = bound;
    }
    return (Row) bound.conformer().conform(Held.row(held, schema, path));
  }

  private RowConformer bind(StructType schema) {
    String record = type.recordClass().getSimpleName();
    return RowConformer.ofRows(Binder.decoded(schema, type.shape(), record, names), schema);
  }
}
