package dev.structwright.internal.history;

import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.schema.DefaultValue;
import java.util.ArrayList;
import java.util.List;

/** Whether a binding gives null or a value. */
enum Outcome {
  NULL,
  SET;

  /**
   * Returns those of {@code rows} in which {@code binding} has this outcome, in parts that exist.
   */
  List<StoredRows> of(Binding binding, StoredRows rows) {
    if (binding instanceof Binding.OrElse first) {
      List<StoredRows> both =
          new ArrayList<>(of(first.value(), rows.whereAnySet(first.nullWhere())));
      both.addAll(of(first.otherwise(), rows.whereAllNull(first.nullWhere())));
      return both;
    }
    // A missing column and a refused null are findings already, and give nothing to follow.
    if (binding instanceof Binding.Field field) {
      return this == NULL && field.conversion() instanceof Conversion.Required
          ? List.of()
          : decidedBy(List.of(field.position()), rows);
    }
    if (binding instanceof Binding.Unbound) {
      return List.of();
    }
    if (binding instanceof Binding.Gathered gathered && !gathered.nullWhere().isEmpty()) {
      return decidedBy(gathered.nullWhere(), rows);
    }
    boolean isNull =
        binding instanceof Binding.Constant constant && constant.value().equals(DefaultValue.NULL);
    return isNull == (this == NULL) ? existing(rows) : List.of();
  }

  /** Returns the same for several sets of rows. */
  List<StoredRows> of(Binding binding, List<StoredRows> parts) {
    return parts.stream().flatMap(rows -> of(binding, rows).stream()).toList();
  }

  private List<StoredRows> decidedBy(List<Integer> positions, StoredRows rows) {
    return existing(this == NULL ? rows.whereAllNull(positions) : rows.whereAnySet(positions));
  }

  private static List<StoredRows> existing(StoredRows rows) {
    return rows.exist() ? List.of(rows) : List.of();
  }
}
