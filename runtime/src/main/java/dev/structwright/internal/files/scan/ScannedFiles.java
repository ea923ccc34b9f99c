package dev.structwright.internal.files.scan;

import dev.structwright.PathException;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.FileStatusWithMetadata;
import org.apache.spark.sql.execution.datasources.PartitionDirectory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/**
 * The file index of a scan, which skips files by the query's filters. A partition column that every
 * file has is declared to Spark, so that joins prune by it too. The others are tested here.
 */
@SuppressWarnings("MissingOverride") // See Seqs.
final class ScannedFiles implements FileIndex {
  private final FileListing listing;
  private final Target target;
  private final List<Cell> keys;
  private final List<String> folderNames;
  private final StructType partitions;

  ScannedFiles(FileListing listing, Target target, List<String> keys) {
    this.listing = listing;
    this.target = target;
    FolderValues folders = new FolderValues(new CellIndex(target));
    this.keys = keys.stream().map(folders::column).toList();
    this.folderNames = folders.names(listing.files());
    List<Cell> everywhere = new ArrayList<>(this.keys);
    everywhere.removeIf(key -> !key.isComponent());
    for (List<ListedFile> files : ListedFile.byFolders(listing.files())) {
      Set<String> known = folders.of(files.get(0), true).keySet();
      everywhere.removeIf(key -> !known.contains(key.name()));
    }
    this.partitions =
        new StructType(
            everywhere.stream()
                .map(key -> target.schema().apply(key.name()))
                .toArray(StructField[]::new));
  }

  private FileIndex listed() {
    return listing.relation().location();
  }

  public scala.collection.immutable.List<PartitionDirectory> listFiles(
      scala.collection.immutable.Seq<Expression> partitionFilters,
      scala.collection.immutable.Seq<Expression> dataFilters) {
    return listFiles((Seq<Expression>) partitionFilters, (Seq<Expression>) dataFilters);
  }

  /** Spark applies the data filters to the rows too, but leaves the partition filters to this. */
  public scala.collection.immutable.List<PartitionDirectory> listFiles(
      Seq<Expression> partitionFilters, Seq<Expression> dataFilters) {
    List<FolderFilter> decisive = bound(Seqs.list(partitionFilters));
    List<FolderFilter> others = bound(Seqs.list(dataFilters));
    Set<Path> byMetadata = passingMetadata(Seqs.list(dataFilters));
    FolderValues folders = new FolderValues(new CellIndex(target));
    List<PartitionDirectory> selected = new ArrayList<>();
    for (List<ListedFile> files : ListedFile.byFolders(listing.files())) {
      Map<String, @Nullable Object> values = folders.of(files.get(0), true);
      // Only a file that a refresh has added can fail this test.
      if (!values.keySet().containsAll(List.of(partitions.fieldNames()))
          || !folderNames.containsAll(folders.names(files))) {
        throw new PathException(
            "",
            "%s is not partitioned as the files were when this Dataset was made. Read the path again."
                .formatted(files.get(0).path()));
      }
      if (decisive.stream().noneMatch(filter -> filter.rulesOut(values))
          && others.stream().noneMatch(filter -> filter.surelyRulesOut(values))) {
        Object[] row = Arrays.stream(partitions.fieldNames()).map(values::get).toArray();
        FileStatus[] passing =
            files.stream()
                .map(ListedFile::status)
                .filter(file -> byMetadata.contains(file.getPath()))
                .toArray(FileStatus[]::new);
        selected.add(PartitionDirectory.apply(new GenericInternalRow(row), passing));
      }
    }
    return Seqs.of(selected);
  }

  private List<FolderFilter> bound(List<Expression> filters) {
    return keys.isEmpty()
        ? List.of()
        : filters.stream().map(filter -> new FolderFilter(filter, keys)).toList();
  }

  /** Spark's own index knows how to apply filters on {@code _metadata}. */
  private Set<Path> passingMetadata(List<Expression> filters) {
    return Seqs.list(
            listed().listFiles(Seqs.<Expression>of(List.of()), Seqs.<Expression>of(filters)))
        .stream()
        .flatMap(folder -> Seqs.list(folder.files()).stream())
        .map(FileStatusWithMetadata::getPath)
        .collect(Collectors.toSet());
  }

  @Override
  public scala.collection.immutable.List<Path> rootPaths() {
    return listed().rootPaths().toList();
  }

  @Override
  public StructType partitionSchema() {
    return partitions;
  }

  @Override
  public String[] inputFiles() {
    return listing.files().stream()
        .map(file -> file.path().toUri().toString())
        .toArray(String[]::new);
  }

  @Override
  public void refresh() {
    listing.refresh();
  }

  @Override
  public long sizeInBytes() {
    return listed().sizeInBytes();
  }

  /** Compares the files too, so that a cached Dataset is not reused after they have changed. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScannedFiles files
        && rootPaths().equals(files.rootPaths())
        && partitions.equals(files.partitions)
        && (listing.equals(files.listing) || versions().equals(files.versions()));
  }

  private Map<Path, List<Long>> versions() {
    Map<Path, List<Long>> versions = new HashMap<>();
    for (FileStatus file : listing.all()) {
      versions.put(file.getPath(), List.of(file.getLen(), file.getModificationTime()));
    }
    return versions;
  }

  @Override
  public int hashCode() {
    return rootPaths().hashCode();
  }
}
