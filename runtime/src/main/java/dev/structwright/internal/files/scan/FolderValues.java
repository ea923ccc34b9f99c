package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Reads the names of partition folders by the record's types. It belongs to one thread. */
final class FolderValues {
  private final CellIndex cells;

  FolderValues(Target target) {
    this.cells = new CellIndex(target);
  }

  /** Returns the names in the folders of {@code files} that are columns of the record. */
  List<String> names(List<ListedFile> files) {
    return files.stream()
        .flatMap(file -> file.folders().keySet().stream())
        .distinct()
        .filter(name -> cells.column(name) != null)
        .sorted()
        .toList();
  }

  /** Returns the record's name for the column that folders call {@code name}. */
  String column(String name) {
    return Objects.requireNonNull(cells.column(name)).name();
  }

  /** Returns the record's columns for which {@code file} has a folder. */
  Set<String> given(ListedFile file) {
    return names(List.of(file)).stream().map(this::column).collect(Collectors.toSet());
  }

  /** Whether a folder of {@code file} has a value for {@code column} that its type refuses. */
  boolean isBad(ListedFile file, String name) {
    String column = column(name);
    return given(file).contains(column) && !of(file, false).containsKey(column);
  }

  /**
   * Returns the values by the record's names for their columns. A bad one is left out, for the task
   * to refuse. With {@code asStored}, bad text is given as it is, so that a filter can rule it out.
   */
  Map<String, @Nullable Object> of(ListedFile file, boolean asStored) {
    Map<String, @Nullable Object> values = new HashMap<>();
    Set<Cell> seen = new HashSet<>();
    for (Map.Entry<String, String> folder : file.folders().entrySet()) {
      Cell cell = cells.column(folder.getKey());
      if (cell != null && seen.add(cell)) {
        try {
          values.put(cell.name(), CellIndex.folderValue(cell, folder.getValue()));
        } catch (BadRow e) {
          if (asStored && cell.dataType() instanceof StringType) {
            String text = ExternalCatalogUtils.unescapePathName(folder.getValue());
            values.put(cell.name(), UTF8String.fromString(text));
          }
        }
      }
    }
    return values;
  }
}
