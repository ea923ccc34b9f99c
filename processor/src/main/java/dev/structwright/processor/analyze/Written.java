package dev.structwright.processor.analyze;

import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** An annotation, with only the values that its user wrote. */
record Written(Map<String, Object> values) {
  static @Nullable Written on(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (typeOf(mirror).getQualifiedName().contentEquals(type.getCanonicalName())) {
        return of(mirror);
      }
    }
    return null;
  }

  static Written of(AnnotationMirror mirror) {
    Map<String, Object> values = new HashMap<>();
    mirror
        .getElementValues()
        .forEach((name, value) -> values.put(name.getSimpleName().toString(), value.getValue()));
    return new Written(values);
  }

  static TypeElement typeOf(AnnotationMirror mirror) {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /**
   * Returns {@code otherwise} also for a value of another type, which the compiler reports itself.
   */
  <T> T get(String name, Class<T> type, T otherwise) {
    Object value = values.get(name);
    return type.isInstance(value) ? type.cast(value) : otherwise;
  }

  <T> List<T> list(String name, Class<T> type) {
    Object value = values.get(name);
    Stream<?> items =
        value instanceof List<?> list
            ? list.stream().map(item -> ((AnnotationValue) item).getValue())
            : Stream.ofNullable(value);
    return items.filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the names of the enum constants that are the value. */
  List<String> constants(String name) {
    return list(name, VariableElement.class).stream()
        .map(constant -> constant.getSimpleName().toString())
        .toList();
  }
}
