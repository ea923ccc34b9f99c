package dev.structwright.internal.files.infer;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.core.schema.Widening;
import dev.structwright.internal.files.parquet.StoredColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Merges the columns of Parquet files by name, into types that the reader widens each file's to.
 */
record StoredMerge(Names names) {

  /** Settles a place where two types have no wider one in common. */
  private interface Conflict {
    DataType settle(TypeNode earlier, TypeNode later);
  }

  /**
   * This is for a conflict in which one side has only nulls, which a nested type never stands for.
   */
  private static final Conflict KEEP_EARLIER_OR_NESTED =
      (earlier, later) -> later.isNested() ? later.type() : earlier.type();

  /** Merges two sets of files, of which the later starts with {@code file}. */
  StoredColumns of(StoredColumns earlier, StoredColumns later, String file) {
    if (earlier.equals(later)) {
      return earlier;
    }
    Conflict refuse =
        (own, other) -> {
          throw new SchemaException(
              own.path(),
              own.path()
                  + " is "
                  + own.type().simpleString()
                  + " before "
                  + file
                  + ", and "
                  + other.type().simpleString()
                  + " in that file or a later one. No type holds both exactly, so read the files apart, or write some of them again.");
        };
    return new StoredColumns(
        merge(earlier.declared(), later.declared(), KEEP_EARLIER_OR_NESTED),
        merge(earlier.evident(), later.evident(), refuse));
  }

  /**
   * Returns the schema, in which a column that has no value in any file keeps its declared type.
   */
  StructType schema(StoredColumns columns) {
    return merge(columns.evident(), columns.declared(), KEEP_EARLIER_OR_NESTED);
  }

  private StructType merge(StructType earlier, StructType later, Conflict conflict) {
    return (StructType) merge(TypeNode.of(earlier), TypeNode.of(later), conflict);
  }

  private DataType merge(TypeNode earlier, TypeNode later, Conflict conflict) {
    if (!TypeMatcher.canPair(later, earlier)) {
      return wider(earlier.type(), later.type()).orElseGet(() -> conflict.settle(earlier, later));
    }
    List<TypeMatcher.Pair> pairs =
        TypeMatcher.byName(later, earlier, names, TypeMatcher.Duplicates.IN_ORDER);
    List<StructField> parts = new ArrayList<>();
    for (TypeMatcher.Pair pair : pairs) {
      TypeNode own = pair.wanted();
      TypeNode other = pair.given();
      DataType type = other == null ? own.type() : merge(own, other, conflict);
      parts.add(new StructField(own.name(), type, true, Metadata.empty()));
    }
    TypeMatcher.unmatched(later, pairs).forEach(added -> parts.add(added.field()));
    return earlier.with(parts);
  }

  private static Optional<DataType> wider(DataType a, DataType b) {
    if (a instanceof NullType || b instanceof NullType) {
      return Optional.of(a instanceof NullType ? b : a);
    }
    int scale = Math.max(scale(a), scale(b));
    Stream<DataType> decimals =
        IntStream.rangeClosed(Math.max(1, scale), DecimalType.MAX_PRECISION())
            .mapToObj(precision -> new DecimalType(precision, scale));
    return Stream.concat(Stream.of(a, b, DataTypes.DoubleType), decimals)
        .filter(type -> Widening.isSafe(a, type) && Widening.isSafe(b, type))
        .findFirst();
  }

  private static int scale(DataType type) {
    return type instanceof DecimalType decimal ? decimal.scale() : 0;
  }
}
