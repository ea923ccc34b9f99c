package dev.structwright.processor.analyze;

import dev.structwright.processor.analyze.ComponentAnnotations.Placed;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What one component's annotations say about null, by {@link Placed place} in its type. */
final class NullMarks {
  private final Map<String, Nullness> marks = new HashMap<>();

  static NullMarks of(ComponentAnnotations annotations, NullAnnotations known) {
    NullMarks marks = new NullMarks();
    Set<String> onElements = new HashSet<>();
    for (Placed each : annotations.used()) {
      if (!each.place().endsWith("[") || known.reachesArrayElements(each.annotation())) {
        marks.add(each.place(), known.meaning(each.annotation()));
        if (each.place().matches("\\[+")) {
          onElements.add(each.annotation().type());
        }
      }
    }
    // In "@Nullable String @NotNull []" the array has its own annotation. The first one is then
    // about the elements alone, though Java also puts it on the declaration if its target allows.
    boolean arraySaid = marks.at("") != Nullness.UNSAID;
    for (Written annotation : annotations.declared()) {
      Nullness meaning = known.meaning(annotation);
      if (meaning != Nullness.UNSAID
          && !known.isForTypesOnly(annotation)
          && !(arraySaid && onElements.contains(annotation.type()))) {
        marks.add("", meaning);
      }
    }
    return marks;
  }

  Nullness at(String place) {
    return marks.getOrDefault(place, Nullness.UNSAID);
  }

  private void add(String place, Nullness nullness) {
    marks.merge(place, nullness, Nullness::and);
  }
}
