package dev.structwright.processor.analyze;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/**
 * What only ECJ's own bindings can tell. They are public, and are reached by reflection so that the
 * processor does not depend on ECJ. Under another compiler, every answer is false or empty.
 */
final class EcjBindings {
  private EcjBindings() {}

  /** Returns how many types the {@code permits} clause names, if the type's source is at hand. */
  static OptionalInt permitsWritten(TypeElement type) {
    try {
      Object declaration = declaration(type);
      Object permits = declaration.getClass().getField("permittedTypes").get(declaration);
      return OptionalInt.of(permits instanceof Object[] listed ? listed.length : 0);
    } catch (ReflectiveOperationException e) {
      return OptionalInt.empty();
    }
  }

  /** Returns where the type is declared in its source file. */
  static OptionalLong position(TypeElement type) {
    try {
      return OptionalLong.of((Integer) field(declaration(type), "sourceStart"));
    } catch (ReflectiveOperationException e) {
      return OptionalLong.empty();
    }
  }

  /** Whether an element's value, or an item of it, is anything but a string constant. */
  static boolean isNotText(AnnotationMirror annotation, String element) {
    try {
      for (Object pair : (Object[]) call(field(annotation, "_binding"), "getElementValuePairs")) {
        if (Arrays.equals((char[]) call(pair, "getName"), element.toCharArray())) {
          Object value = pair.getClass().getMethod("getValue").invoke(pair);
          return (value instanceof Object[] items ? Arrays.stream(items) : Stream.of(value))
              .anyMatch(
                  item -> item == null || !item.getClass().getName().endsWith(".StringConstant"));
        }
      }
      return false;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static Object declaration(TypeElement type) throws ReflectiveOperationException {
    return field(field(field(type, "_binding"), "scope"), "referenceContext");
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Object value = owner.getClass().getField(name).get(owner);
    if (value == null) {
      throw new NoSuchFieldException(name);
    }
    return value;
  }

  private static Object call(Object owner, String method) throws ReflectiveOperationException {
    return Objects.requireNonNull(owner.getClass().getMethod(method).invoke(owner));
  }
}
