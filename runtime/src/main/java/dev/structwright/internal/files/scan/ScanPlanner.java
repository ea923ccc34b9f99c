package dev.structwright.internal.files.scan;

import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.parquet.ParquetFormat;
import dev.structwright.internal.files.parquet.ParquetSettings;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * Samples a few files on the driver, to refuse misfits early and to learn which columns come from
 * folders alone. A sample is enough, because tasks check every file again.
 */
final class ScanPlanner {
  private static final int FOOTERS = 32;
  private static final int TEXT_FILES = 8;
  private static final int TEXT_ROWS = 20;

  private final FileKind kind;
  private final FileListing listing;
  private final Target target;
  private final @Nullable ParquetSettings parquet;
  private final FolderValues folders;
  private final Map<ListedFile, Set<String>> parquetColumns = new LinkedHashMap<>();

  ScanPlanner(
      FileKind kind, FileListing listing, Target target, @Nullable ParquetSettings parquet) {
    this.kind = kind;
    this.listing = listing;
    this.target = target;
    this.parquet = parquet;
    this.folders = new FolderValues(new CellIndex(target));
  }

  ScanPlan plan() throws IOException {
    List<ListedFile> files = listing.files();
    if (parquet != null) {
      ParquetFormat format = new ParquetFormat(target, parquet, listing.hadoop());
      for (ListedFile file : ListedFile.sample(files, FOOTERS)) {
        parquetColumns.put(
            file, format.check(file.path(), file.status().getLen(), folders.given(file)));
      }
    }
    List<String> names = new ArrayList<>(folders.names(files));
    Collection<List<ListedFile>> groups = ListedFile.byFolders(files);
    List<String> bad =
        names.stream()
            .filter(name -> groups.stream().anyMatch(group -> folders.isBad(group.get(0), name)))
            .toList();
    List<String> keys = new ArrayList<>();
    for (Cell column : folders.cells().flat()) {
      Predicate<String> isIt = name -> folders.column(name).equals(column);
      if (column.isScalarField() && names.stream().anyMatch(isIt)) {
        List<String> others =
            names.stream().filter(isIt.negate()).filter(name -> !bad.contains(name)).toList();
        Set<Boolean> held = heldByFiles(column, target.withFolderColumns(others));
        if (!held.contains(true)) {
          keys.add(column.name());
        } else if (!held.contains(false)
            && (bad.stream().anyMatch(isIt) || !target.settings().is("header", true))) {
          // The files hold the column, so ignore folders that are bad or would shift CSV fields.
          names.removeIf(isIt);
        }
      }
    }
    names.removeAll(bad.stream().filter(name -> isNeedlessAlias(name, names, bad)).toList());
    Target planned = target.withFolderColumns(List.copyOf(names));
    if (kind == FileKind.CSV && !files.isEmpty()) {
      kind.text(planned).open(files.get(0).whole(listing.hadoop()), planned.settings()).close();
    }
    return new ScanPlan(kind, planned, parquet, keys);
  }

  /** Whether a folder has one of Jackson's names for a column that is there under its own name. */
  private boolean isNeedlessAlias(String name, List<String> names, List<String> bad) {
    Cell folder = folders.column(name);
    Target without =
        target.withFolderColumns(names.stream().filter(other -> !bad.contains(other)).toList());
    return folder.isAlias()
        && (names.stream().map(folders::column).anyMatch(folder.present()::equals)
            || !heldByFiles(folder, without).contains(false));
  }

  /**
   * Returns, for the sampled files with a folder for {@code named}, whether they hold its column
   * too.
   */
  private Set<Boolean> heldByFiles(Cell named, Target without) {
    Cell column = named.present();
    Predicate<ListedFile> hasFolder = file -> folders.given(file).contains(named.name());
    Stream<Boolean> answers =
        parquet != null
            ? parquetColumns.entrySet().stream()
                .filter(file -> hasFolder.test(file.getKey()))
                .map(file -> file.getValue().contains(column.name()))
            : ListedFile.sample(listing.files(), TEXT_FILES).stream()
                .filter(hasFolder)
                .map(file -> holds(file, column, without));
    return answers.collect(Collectors.toSet());
  }

  /** Tells whether a text file holds {@code column} itself, by reading it without that folder. */
  private boolean holds(ListedFile file, Cell column, Target without) {
    // A CSV file that lacks a column is refused, so any row that reads proves it is there.
    boolean nullCounts = kind == FileKind.CSV && !without.settings().has(ReadFlag.MISSING_COLUMNS);
    Target own =
        new Target(
            without.record(),
            without.settings().with(ReadFlag.WITHOUT_ALIASES),
            without.folderColumns());
    try (RowSource rows = kind.text(own).open(file.whole(listing.hadoop()), own.settings())) {
      for (int i = 0; i < TEXT_ROWS && rows.advance(); i++) {
        InternalRow row = rowOrNull(rows);
        if (row != null && (nullCounts || column.valueIn(row) != null)) {
          return true;
        }
      }
      return false;
    } catch (IOException | StructwrightException e) {
      // Either the column is missing, or the file has a fault that its task will report.
      return false;
    }
  }

  private static @Nullable InternalRow rowOrNull(RowSource rows) throws IOException {
    try {
      return rows.row();
    } catch (BadRow | ValueException e) {
      return null;
    }
  }
}
