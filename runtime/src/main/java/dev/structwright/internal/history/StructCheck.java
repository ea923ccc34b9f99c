package dev.structwright.internal.history;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ValueType;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Follows the binder's bindings through the columns of one stored struct. Each binding is judged
 * against only those rows in which a reader would evaluate it.
 */
final class StructCheck {
  private final StoredRows all;
  private final CheckSite struct;

  StructCheck(StoredStruct stored, CheckSite struct) {
    this.all = StoredRows.of(stored, struct.reached());
    this.struct = struct;
  }

  /** Takes a binding for each component of {@code record}. */
  void check(List<Binding> bindings, RecordType<?> record) {
    for (int i = 0; i < bindings.size(); i++) {
      FlatPart part = FlatPart.of(record.shape().fields().get(i));
      String path =
          part.spread() == null
              ? FieldPath.child(struct.path(), part.name())
              : part.label(struct.path());
      binding(bindings.get(i), part, Descriptors.part(record, i), all, struct.at(path));
    }
    if (record.isSealed()) {
      CaseCheck.check(bindings, record, all, struct);
    } else if (struct.keys() != null) {
      noteDropped(bindings);
    }
  }

  private void binding(
      Binding binding, FlatPart part, ValueType<?> type, StoredRows rows, CheckSite site) {
    if (binding instanceof Binding.Field field) {
      field(field, part, type, rows, site);
    } else if (binding instanceof Binding.OrElse first) {
      StoredRows set = rows.whereAnySet(first.nullWhere());
      StoredRows unset = rows.whereAllNull(first.nullWhere());
      binding(first.value(), part, type, set, site);
      binding(first.otherwise(), part, type, unset, site);
      // The default of a flattened list or map is empty, which its null columns mean anyway.
      boolean hasSlots = part.spread() != null && !(part.shape() instanceof StructShape);
      if (site.keys() != null
          && !hasSlots
          && set.exist()
          && !Outcome.SET.of(first.otherwise(), unset).isEmpty()) {
        site.noteMerge(
            "another value takes the place of a null " + site.path(),
            "Keep it nullable, under one name.");
      }
    } else if (binding instanceof Binding.Gathered gathered) {
      gathered(
          gathered,
          type,
          gathered.nullWhere().isEmpty() ? rows : rows.whereAnySet(gathered.nullWhere()),
          site);
    } else if (binding instanceof Binding.Unbound) {
      List<String> names = all.columns().stream().map(Member.Column::name).toList();
      site.refuseType(
          "is missing."
              + Names.suggestion(part.name(), names)
              + (part.slot()
                  ? " Keep the slots that @Flatten had, or make the items @Nullable."
                  : " Make it nullable, give it @WhenMissing, or name its earlier column in @Formerly."));
    }
  }

  private void field(
      Binding.Field field, FlatPart part, ValueType<?> type, StoredRows rows, CheckSite site) {
    List<Integer> position = List.of(field.position());
    if (field.conversion() instanceof Conversion.Required && rows.whereAllNull(position).exist()) {
      site.refuseValues(
          "can be null, but is now non-null. "
              + (part.slot()
                  ? "Make the items @Nullable."
                  : "Keep it nullable, or give it @WhenMissing."));
    }
    ValueCheck.check(
        all.columns().get(field.position()).value(),
        field.conversion(),
        type,
        site.reachedIf(rows.whereAnySet(position).exist()));
  }

  private void gathered(
      Binding.Gathered gathered, ValueType<?> type, StoredRows rows, CheckSite site) {
    List<FlatPart> parts = gathered.part().parts();
    List<Binding> bindings = gathered.parts();
    for (int i = 0; i < parts.size(); i++) {
      FlatPart part = parts.get(i);
      binding(
          bindings.get(i),
          part,
          Descriptors.part(type, i),
          rows,
          site.at(part.label(struct.path())));
    }
    if (type.unwrapped() instanceof RecordType<?> record && record.isSealed()) {
      CaseCheck.check(bindings, record, rows, site.reachedIf(rows.exist()));
    }
    if (gathered.part().shape() instanceof Shape.Sequence array && !array.containsNull()) {
      noteGap(bindings, rows, site);
    }
  }

  /** A list with a gap anywhere has an empty slot just before one that is set. */
  private static void noteGap(List<Binding> slots, StoredRows rows, CheckSite site) {
    for (int i = 0; i + 1 < slots.size(); i++) {
      if (!Outcome.SET.of(slots.get(i + 1), Outcome.NULL.of(slots.get(i), rows)).isEmpty()) {
        site.refuseValues(
            "can have only nulls in slot "
                + i
                + " while a later slot is set, but its elements are non-null. Make the elements @Nullable.");
        return;
      }
    }
  }

  private void noteDropped(List<Binding> bindings) {
    Set<Integer> read = bindings.stream().flatMap(Binding::positions).collect(Collectors.toSet());
    List<String> dropped =
        IntStream.range(0, all.columns().size())
            .filter(i -> !read.contains(i))
            .mapToObj(i -> all.columns().get(i).name())
            .toList();
    if (!dropped.isEmpty()) {
      struct.noteMerge("nothing reads " + Names.list("", dropped), "Keep every field of the key.");
    }
  }
}
