package dev.structwright.internal.files.csv;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Matches a header's names to the record's columns, and refuses missing or duplicate ones. */
final class HeaderMatcher {
  private static final int MOST_LISTED = 20;

  private HeaderMatcher() {}

  /** Returns the cell of each of the header's fields, with null for one that the record ignores. */
  static @Nullable Cell[] of(
      Header header, CellIndex index, List<Cell> wanted, Target target, FileSegment segment) {
    @Nullable Cell[] cells = new Cell[header.width()];
    Map<Cell, Integer> fields = new HashMap<>();
    List<String> spare = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      Cell cell = index.column(header.names().get(i));
      // If the header also has the exact name, a name in another case is an extra column.
      if (cell != null
          && !cell.name().equals(header.names().get(i))
          && header.names().contains(cell.name())) {
        continue;
      }
      cells[i] = cell;
      Integer earlier = cell == null ? null : fields.put(cell, i);
      if (cell == null) {
        spare.add(header.names().get(i));
      } else if (earlier != null
          && !(cell.isAlias() && header.names().contains(cell.present().name()))) {
        throw segment.refusal(
            cell.label(),
            "has a duplicated header: fields %s and %s are both %s. Rename or remove one of them."
                .formatted(earlier + 1, i + 1, cell.label()));
      }
    }
    Set<Cell> found = CellIndex.present(fields.keySet());
    boolean lenient = target.settings().has(ReadFlag.MISSING_COLUMNS);
    Predicate<Cell> mayBeAbsent =
        cell ->
            !found.isEmpty()
                && ((lenient && cell.isOptional()) || cell.takesDefault(found))
                && cell.ownNames().stream()
                    .allMatch(name -> Spelling.lookalike(name, spare).isEmpty());
    List<Cell> missing =
        wanted.stream().filter(cell -> !found.contains(cell) && !mayBeAbsent.test(cell)).toList();
    if (!missing.isEmpty()) {
      throw segment.refusal(
          missing.get(0).label(),
          "does not fit %s:%s%s"
              .formatted(
                  target.name(),
                  describe(missing, spare),
                  remedy(header, missing.get(0), fields.isEmpty())));
    }
    return cells;
  }

  private static String describe(List<Cell> missing, List<String> spare) {
    StringBuilder text = new StringBuilder();
    for (Cell cell : missing.subList(0, Math.min(MOST_LISTED, missing.size()))) {
      text.append("\n  - the column ").append(cell.label()).append(" is missing.");
      text.append(
          Spelling.lookalike(cell.name(), spare)
              .map(name -> " Did you mean " + name + "?")
              .orElseGet(() -> Names.suggestion(cell.name(), spare)));
    }
    return text
        + (missing.size() > MOST_LISTED
            ? "\n  - and " + (missing.size() - MOST_LISTED) + " more."
            : "");
  }

  private static String remedy(Header header, Cell first, boolean noneFound) {
    List<String> shown = header.names().stream().map(BadRow::show).toList();
    return "\nIts header has: "
        + Names.list(first.name(), shown).replace("`", "")
        + ".\nRename the header, or set the column's name with @Name. allowMissingColumns() reads a nullable column that is absent as null."
        + (noneFound
            ? " If the fields are separated in another way, use delimiter(...). If there is no header, use option(\"header\", false)."
            : "");
  }
}
