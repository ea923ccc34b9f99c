package dev.structwright.processor.analyze;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.SparkSchema;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Refuses an annotation that decides columns while the compiler lacks a part of it. Another
 * processor may yet write that part, and the record is then analyzed again.
 */
final class Unresolved {
  private Unresolved() {}

  /**
   * Checks the annotations that Structwright reads.
   *
   * @param inSource false for a compiled record, which may name classes that are not at hand
   */
  static void check(List<Written> annotations, boolean inSource, Site site) throws Refusal {
    for (Written annotation : annotations) {
      if (!isRead(annotation) && !(inSource && JacksonNames.givesNames(annotation))) {
        continue;
      }
      String label = "@" + annotation.simpleName();
      if (inSource && !annotation.typeFound()) {
        throw new Refusal(site, Tag.UNRESOLVED_TYPE, "the annotation " + label + " was not found.");
      }
      for (String element : annotation.values().keySet()) {
        boolean lacksClass =
            annotation.list(element, TypeMirror.class).stream()
                .anyMatch(type -> type.getKind() == TypeKind.ERROR);
        if (!annotation.isResolved(element) || (inSource && lacksClass)) {
          throw new Refusal(
              site,
              Tag.UNRESOLVED_VALUE,
              "the compiler could not work out \"" + element + "\" of " + label + ".");
        }
        check(annotation.list(element, Written.class), inSource, site);
      }
    }
  }

  /** {@link Conversion} checks the class that a {@link Convert} names. */
  private static boolean isRead(Written annotation) {
    return NullAnnotations.isKnown(annotation)
        || (annotation.type().startsWith(SparkSchema.class.getPackageName() + ".")
            && !annotation.type().equals(Convert.class.getName()));
  }
}
