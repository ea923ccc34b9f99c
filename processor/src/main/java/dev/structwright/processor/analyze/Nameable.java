package dev.structwright.processor.analyze;

import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Checks that generated code can write a type down. */
record Nameable(Round round, PackageElement from) {
  void check(TypeUse type) throws Refusal {
    TypeMirror mirror = type.mirror();
    switch (mirror.getKind()) {
      case ERROR ->
          throw type.refusal(Tag.UNRESOLVED_TYPE, "the type " + mirror + " was not found.");
      case TYPEVAR ->
          throw type.refusal(
              Tag.UNBOUND_TYPE_VARIABLE,
              "nothing says what " + TypeUse.variableName(mirror) + " is.");
      case DECLARED -> checkDeclared(type);
      // Only a converter takes a wildcard, and then its bound is written down too.
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) mirror;
        TypeMirror bound =
            wildcard.getExtendsBound() == null
                ? wildcard.getSuperBound()
                : wildcard.getExtendsBound();
        if (bound != null) {
          check(
              new TypeUse.Scope(Map.of(), new NullMarks(), false, type.site(), type.within())
                  .use(bound));
        }
      }
      default -> {}
    }
    for (TypeUse argument : type.arguments()) {
      check(argument);
    }
  }

  private void checkDeclared(TypeUse type) throws Refusal {
    TypeElement element = type.element();
    if (type.arguments().size() < element.getTypeParameters().size()) {
      throw type.refusal(Tag.RAW_TYPE, element.getSimpleName() + " is a raw type.");
    }
    if (!round.isVisible(element, from)) {
      throw type.refusal(
          Tag.INACCESSIBLE,
          element.getQualifiedName() + " is not visible to the generated code in " + where() + ".");
    }
    if (((DeclaredType) type.mirror()).getEnclosingType() instanceof DeclaredType outer
        && !element.getModifiers().contains(Modifier.STATIC)
        && !outer.getTypeArguments().isEmpty()) {
      throw new Refusal(
          type.site(),
          Tag.UNSUPPORTED_TYPE,
          element.getSimpleName() + " is an inner class of a generic class; make it static.");
    }
  }

  private String where() {
    return from.isUnnamed() ? "the unnamed package" : from.getQualifiedName().toString();
  }
}
