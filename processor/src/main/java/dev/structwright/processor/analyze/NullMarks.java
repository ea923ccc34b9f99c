package dev.structwright.processor.analyze;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The nullness annotations on one component, by their place in its type. A place is written as in
 * class files: empty for the component, {@code [} for an array's element, {@code 1;} for the second
 * type argument.
 */
final class NullMarks {
  private final Map<String, Nullness> marks = new HashMap<>();

  Nullness at(String place) {
    return marks.getOrDefault(place, Nullness.UNSAID);
  }

  void add(String place, Nullness nullness) {
    marks.merge(place, nullness, Nullness::and);
  }

  /** Adds the annotations on a declaration. */
  void addDeclared(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      TypeElement annotation = Written.typeOf(mirror);
      Nullness nullness = of(annotation);
      if (nullness != Nullness.UNSAID && !isForTypesOnly(annotation)) {
        add("", nullness);
      }
    }
  }

  /** Adds the annotations within a type. */
  void addUsed(TypeMirror type, String place) {
    type.getAnnotationMirrors().forEach(mirror -> add(place, of(Written.typeOf(mirror))));
    if (type.getKind() == TypeKind.ARRAY) {
      addUsed(((ArrayType) type).getComponentType(), place + "[");
    } else if (type.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      for (int i = 0; i < arguments.size(); i++) {
        addUsed(arguments.get(i), place + i + ";");
      }
    }
  }

  /** One with SOURCE retention is ignored: the same record from a jar would not have it. */
  private static Nullness of(TypeElement annotation) {
    Nullness nullness = Nullness.ofAnnotation(annotation.getSimpleName().toString());
    Written retention =
        nullness == Nullness.UNSAID
            ? null
            : Written.on(annotation, java.lang.annotation.Retention.class);
    return retention != null && retention.constants("value").contains("SOURCE")
        ? Nullness.UNSAID
        : nullness;
  }

  /** On {@code @Nullable String[]}, such an annotation is about the elements. */
  private static boolean isForTypesOnly(TypeElement annotation) {
    Written target = Written.on(annotation, java.lang.annotation.Target.class);
    return target != null
        && target.constants("value").stream().allMatch(kind -> kind.startsWith("TYPE"));
  }
}
