package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.PartitionDirectory;
import scala.collection.Seq;

/** The files of a scan, without the types that differ between Scala versions. */
@SuppressWarnings("MissingOverride") // See Seqs.
public abstract class SelectingIndex implements FileIndex {
  protected abstract List<Path> roots();

  /**
   * Returns the files to read.
   *
   * @param partitionFilters filters that must be applied here, because Spark does not apply them
   *     again
   * @param dataFilters filters that Spark applies again to the rows
   */
  protected abstract List<PartitionDirectory> select(
      List<Expression> partitionFilters, List<Expression> dataFilters);

  @Override
  public final scala.collection.immutable.List<Path> rootPaths() {
    return Seqs.of(roots());
  }

  public final scala.collection.immutable.List<PartitionDirectory> listFiles(
      scala.collection.immutable.Seq<Expression> partitionFilters,
      scala.collection.immutable.Seq<Expression> dataFilters) {
    return listFiles((Seq<Expression>) partitionFilters, (Seq<Expression>) dataFilters);
  }

  public final scala.collection.immutable.List<PartitionDirectory> listFiles(
      Seq<Expression> partitionFilters, Seq<Expression> dataFilters) {
    return Seqs.of(select(Seqs.list(partitionFilters), Seqs.list(dataFilters)));
  }
}
