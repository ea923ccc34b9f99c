package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.BadRow;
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

/** Parses the values in partition folders' names as the record's types. It is not thread-safe. */
record FolderValues(CellIndex cells) {
  /** Returns the names in the folders of {@code files} that are columns of the record. */
  List<String> names(List<ListedFile> files) {
    return files.stream()
        .flatMap(file -> file.folders().keySet().stream())
        .distinct()
        .filter(name -> cells.column(name) != null)
        .sorted()
        .toList();
  }

  /** Returns the record's column that folders call {@code name}. */
  Cell column(String name) {
    return Objects.requireNonNull(cells.column(name));
  }

  /** Returns the record's columns for which {@code file} has a folder. */
  Set<String> given(ListedFile file) {
    return names(List.of(file)).stream()
        .map(this::column)
        .map(Cell::name)
        .collect(Collectors.toSet());
  }

  /** Tells whether {@code file} has a folder for {@code name} whose value does not parse. */
  boolean isBad(ListedFile file, String name) {
    String column = column(name).name();
    return given(file).contains(column) && !of(file, false).containsKey(column);
  }

  /**
   * Returns the values by column name. One that does not parse is left out, and its task reports
   * it. With {@code asStored}, a bad string is kept, so that a filter can still skip its folder.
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
