package dev.structwright.internal.files.value;

import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Spread;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** The cells of a record, found by the names that files have for them. */
public final class CellIndex {
  final List<Cell> cells = new ArrayList<>();
  final String column;
  final ReadSettings settings;
  private final Cell whole;
  private final Map<String, Cell> exact = new HashMap<>();
  private final Map<String, Cell> folded = new HashMap<>();
  private final Map<String, Cell> loose = new HashMap<>();
  private final List<Cell> flat;

  public CellIndex(Target target) {
    this(target.record().type(), "", target.settings());
  }

  CellIndex(RecordType<?> type, String column, ReadSettings settings) {
    this.column = column;
    this.settings = settings;
    // A record is read as if it were flattened with no prefix.
    Spread spread = new Spread("", "", List.of());
    FlatPart part =
        new FlatPart(
            List.of(""),
            Set.of(),
            type.shape(),
            false,
            false,
            Metadata.empty(),
            spread,
            false,
            null);
    this.whole = new Cell(this, null, 0, part, type, column);
    this.flat =
        cells.stream().filter(cell -> cell.isColumn() && cell.present().equals(cell)).toList();
    // Flat columns go first, so that one wins over a flattened component of the same name.
    for (Cell cell : Stream.concat(flat.stream(), cells.stream()).toList()) {
      if (cell.isAlias() && settings.has(ReadFlag.WITHOUT_ALIASES)) {
        continue;
      }
      exact.putIfAbsent(cell.name(), cell);
      folded.putIfAbsent(fold(cell.name()), cell);
      if (!cell.isAlias()) {
        loose.putIfAbsent(Spelling.loose(cell.name()), cell);
      }
    }
  }

  private String fold(String name) {
    return Spelling.folded(name, settings.names());
  }

  public List<Cell> flat() {
    return flat;
  }

  /** Finds a cell by name, ignoring spaces around it, and case unless the session is sensitive. */
  public @Nullable Cell find(String name) {
    Cell cell = exact.get(name);
    return cell != null ? cell : folded.get(fold(name));
  }

  /** Works like {@link #find}, but finds only flat columns. */
  public @Nullable Cell column(String name) {
    Cell cell = find(name);
    return cell != null && cell.isColumn() ? cell : null;
  }

  @Nullable Cell lookalike(String name) {
    return loose.get(Spelling.loose(name));
  }

  /** Returns an array for one row's values, indexed by {@link Cell#index}. */
  public @Nullable Object[] newValues() {
    return new Object[cells.size()];
  }

  /** Assembles the cells' values into a row in the nested layout. */
  public InternalRow row(@Nullable Object[] values) {
    return new GenericInternalRow(whole.partValues(values));
  }

  /** Returns the values that folders such as {@code year=2024} give to the file's rows. */
  public Map<Cell, @Nullable Object> fromFolders(Path file, List<String> names) {
    Map<Cell, @Nullable Object> values = new HashMap<>();
    for (Path folder = file.getParent();
        folder != null && !names.isEmpty();
        folder = folder.getParent()) {
      String[] sides = folder.getName().split("=", 2);
      String name = ExternalCatalogUtils.unescapePathName(sides[0]);
      Cell cell =
          sides.length == 2 && names.stream().anyMatch(name::equalsIgnoreCase)
              ? column(name)
              : null;
      if (cell != null && !values.containsKey(cell)) {
        try {
          values.put(cell, folderValue(cell, sides[1]));
        } catch (BadRow e) {
          throw new ValueException(
              cell.label(), e.reason() + " It is in the name of the folder " + folder + ".");
        }
      }
    }
    return values;
  }

  /** Parses the part of a folder's name after {@code =}, or throws {@link BadRow}. */
  public static @Nullable Object folderValue(Cell cell, String escaped) {
    String text = folderText(escaped);
    return text == null ? null : cell.parser().read(text);
  }

  /** Returns the text that the part of a folder's name after {@code =} stands for. */
  public static @Nullable String folderText(String escaped) {
    return escaped.equals(ExternalCatalogUtils.DEFAULT_PARTITION_NAME())
        ? null
        : ExternalCatalogUtils.unescapePathName(escaped);
  }

  /** Returns the cells of the present names, for cells that may be those of former names. */
  public static Set<Cell> present(Collection<? extends @Nullable Cell> cells) {
    return cells.stream().filter(Objects::nonNull).map(Cell::present).collect(Collectors.toSet());
  }

  /** Returns the present and the former names of the flat columns. */
  public List<String> columnNames() {
    return cells.stream().filter(Cell::isColumn).map(Cell::name).toList();
  }
}
