package dev.structwright.processor.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The annotations of one component, wherever the compiler has put them.
 *
 * @param declared those on the component, its field, its accessor and its constructor parameter
 * @param used those within its type
 */
record ComponentAnnotations(List<Written> declared, List<Placed> used) {
  /**
   * An annotation within a type. A place is written as in class files: empty for the component,
   * {@code [} for an array's element, {@code 1;} for the second type argument.
   */
  record Placed(String place, Written annotation) {}

  ComponentAnnotations() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  /** Adds the annotations within a type that stands at {@code place}. */
  void addUsed(TypeMirror type, String place) {
    type.getAnnotationMirrors().forEach(mirror -> used.add(new Placed(place, Written.of(mirror))));
    if (type.getKind() == TypeKind.ARRAY) {
      addUsed(((ArrayType) type).getComponentType(), place + "[");
    } else if (type.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      for (int i = 0; i < arguments.size(); i++) {
        addUsed(arguments.get(i), place + i + ";");
      }
    }
  }

  List<Written> all() {
    return Stream.concat(declared.stream(), used.stream().map(Placed::annotation)).toList();
  }
}
