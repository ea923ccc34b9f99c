package dev.structwright.internal.history;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.encode.RecordType;
import java.util.List;
import org.apache.spark.sql.types.DataTypes;

/** Judges whether stored columns always give a sealed interface exactly one case. */
final class CaseCheck {
  private CaseCheck() {}

  static void check(List<Binding> cases, RecordType<?> sealed, StoredRows rows, CheckSite site) {
    String name = sealed.recordClass().getSimpleName();
    List<StoredRows> none = List.of(rows);
    boolean several = false;
    for (int i = 0; i < cases.size(); i++) {
      // These are the rows in which this case is the first that is set.
      List<StoredRows> first = Outcome.SET.of(cases.get(i), none);
      for (int j = i + 1; j < cases.size() && !several; j++) {
        several = !Outcome.SET.of(cases.get(j), first).isEmpty();
      }
      none = Outcome.NULL.of(cases.get(i), none);
      if (Descriptors.isMarker(sealed, i)
          && !first.isEmpty()
          && readsAnyBoolean(cases.get(i), rows)) {
        site.refuseValues(
            "can have false for "
                + sealed.components().get(i).field().name()
                + ", which is no case of "
                + name
                + ". Keep it a record.");
      }
    }
    if (several) {
      site.refuseValues("can have several cases of " + name + " set at once. Keep it a record.");
    }
    if (!none.isEmpty()) {
      List<Integer> read = cases.stream().flatMap(Binding::positions).toList();
      List<String> lost =
          none.stream().flatMap(each -> each.casesBeside(read).stream()).distinct().toList();
      site.refuseValues(
          lost.isEmpty()
              ? "can have no case of "
                  + name
                  + " set. Keep the cases and the nullability that it had."
              : "can be the case "
                  + Names.list("", lost)
                  + ", which "
                  + name
                  + " lacks. Keep every stored case, under its name.");
    }
  }

  private static boolean readsAnyBoolean(Binding binding, StoredRows rows) {
    return binding
        .positions()
        .map(position -> rows.columns().get(position).value())
        .anyMatch(new StoredValue.Scalar(DataTypes.BooleanType, null)::equals);
  }
}
