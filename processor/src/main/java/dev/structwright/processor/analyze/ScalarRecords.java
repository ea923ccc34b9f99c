package dev.structwright.processor.analyze;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Scalar;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import java.lang.annotation.Annotation;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Checks the declaration of a type that has {@link Scalar}. */
final class ScalarRecords {
  /** The annotations that describe a column, which the component of such a record is not. */
  private static final List<Class<? extends Annotation>> FOR_COLUMNS =
      List.of(
          Name.class,
          Meta.class,
          Meta.List.class,
          Flatten.class,
          Formerly.class,
          WhenMissing.class);

  private ScalarRecords() {}

  static boolean isScalar(TypeElement type) {
    return Written.on(type, Scalar.class) != null;
  }

  /** Returns the one component, or refuses the type. */
  static Element component(TypeElement type, Site site) throws Refusal {
    String subject = "@Scalar is on " + RecordDeclaration.name(type);
    if (type.getKind() != ElementKind.RECORD) {
      throw new Refusal(site, Tag.SCALAR, subject + ", which is not a record.");
    }
    List<String> names = type.getRecordComponents().stream().map(RecordDeclaration::name).toList();
    if (names.size() != 1) {
      throw new Refusal(
          site,
          Tag.SCALAR,
          subject
              + ", which has "
              + (names.isEmpty()
                  ? "no component"
                  : names.size() + " components: " + String.join(", ", names))
              + ".");
    }
    Element component = type.getRecordComponents().get(0);
    // With a schema of its own the record is also a table, and there the component is a column.
    if (Written.on(type, SparkSchema.class) == null) {
      for (Class<? extends Annotation> annotation : FOR_COLUMNS) {
        if (Written.on(component, annotation) != null) {
          String name = annotation == Meta.List.class ? "Meta" : annotation.getSimpleName();
          throw new Refusal(
              site,
              Tag.SCALAR,
              subject + ", so @" + name + " on " + names.get(0) + " would have no effect.");
        }
      }
    }
    return component;
  }
}
