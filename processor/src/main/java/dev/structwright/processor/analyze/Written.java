package dev.structwright.processor.analyze;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * An annotation, with only the values that its user wrote.
 *
 * @param type its qualified name, or what was written if the type was not found
 * @param values each a constant, a {@link Symbol}, a type, an annotation or a list of those
 */
record Written(String type, boolean typeFound, Map<String, Object> values) {
  /** What both javac and ECJ give in place of a value that they could not work out. */
  private static final String ERROR_TEXT = "<error>";

  /** An enum constant by its simple name, or a class by its qualified one. */
  record Symbol(String name) {}

  private enum Placeholder {
    UNRESOLVED
  }

  static @Nullable Written on(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror.getAnnotationType()).equals(type.getCanonicalName())) {
        return of(mirror);
      }
    }
    return null;
  }

  static Written of(AnnotationMirror mirror) {
    Map<String, Object> values = new TreeMap<>();
    mirror
        .getElementValues()
        .forEach(
            (element, value) -> {
              String name = RecordDeclaration.name(element);
              values.put(name, plain(value, mirror, name));
            });
    DeclaredType type = mirror.getAnnotationType();
    return new Written(nameOf(type), type.getKind() != TypeKind.ERROR, values);
  }

  private static Object plain(AnnotationValue written, AnnotationMirror owner, String name) {
    Object value = written.getValue();
    if (value instanceof List<?> items) {
      return items.stream().map(item -> plain((AnnotationValue) item, owner, name)).toList();
    }
    if (value instanceof AnnotationMirror nested) {
      return of(nested);
    }
    if (value instanceof VariableElement constant) {
      return new Symbol(RecordDeclaration.name(constant));
    }
    // A user may write that very text. Only then does javac print it in quotes.
    boolean unresolved =
        ERROR_TEXT.equals(value)
            && (written.toString().equals(ERROR_TEXT) || EcjBindings.isNotText(owner, name));
    return unresolved ? Placeholder.UNRESOLVED : value;
  }

  private static String nameOf(DeclaredType type) {
    return ((TypeElement) type.asElement()).getQualifiedName().toString();
  }

  String simpleName() {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Whether the compiler has worked out that element's value, or every item of it. */
  boolean isResolved(String name) {
    return list(name, Placeholder.class).isEmpty();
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
    Stream<?> items = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return items.filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the names of the enum constants or the classes that are the value. */
  List<String> names(String name) {
    return Stream.concat(
            list(name, Symbol.class).stream().map(Symbol::name),
            list(name, DeclaredType.class).stream().map(Written::nameOf))
        .toList();
  }
}
