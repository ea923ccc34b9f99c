package dev.structwright.processor.analyze;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the records of a sealed interface, also those under sealed interfaces within it. */
final class Cases {
  private Cases() {}

  static List<TypeUse> of(TypeUse sealed, Site site, Round round) throws Refusal {
    Map<TypeElement, TypeUse> cases = new LinkedHashMap<>();
    collect(sealed, Structs.inside(sealed), site, round, cases);
    return List.copyOf(cases.values());
  }

  static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  private static void collect(
      TypeUse parent,
      List<TypeElement> within,
      Site site,
      Round round,
      Map<TypeElement, TypeUse> cases)
      throws Refusal {
    String name = RecordDeclaration.name(parent.element());
    for (TypeMirror permitted : parent.element().getPermittedSubclasses()) {
      if (permitted.getKind() != TypeKind.DECLARED) {
        throw new Refusal(
            site, Tag.UNRESOLVED_TYPE, "the case " + permitted + " of " + name + " was not found.");
      }
    }
    // ECJ leaves a case that it has not found out of its list.
    if (EcjBindings.permitsWritten(parent.element()).orElse(0)
        > parent.element().getPermittedSubclasses().size()) {
      throw new Refusal(
          site, Tag.UNRESOLVED_TYPE, "a case that " + name + " permits was not found.");
    }
    for (TypeElement element : CaseOrder.of(parent.element(), round)) {
      TypeUse use =
          new TypeUse.Scope(arguments(element, parent), new NullMarks(), false, site, within)
              .use(element.asType());
      if (element.getKind() == ElementKind.RECORD) {
        cases.putIfAbsent(element, use);
      } else if (isSealedInterface(element)) {
        collect(use, within, site, round, cases);
      } else {
        throw new Refusal(
            site,
            Tag.UNSUPPORTED_TYPE,
            "the case " + element.getSimpleName() + " of " + name + " is not a record.");
      }
    }
  }

  /** In {@code Ok<V> implements Result<V>}, V stands for the argument that Result was given. */
  private static Map<String, TypeUse> arguments(TypeElement element, TypeUse parent) {
    Map<String, TypeUse> variables = new HashMap<>();
    for (TypeMirror implemented : element.getInterfaces()) {
      if (implemented instanceof DeclaredType declared
          && declared.asElement().equals(parent.element())) {
        List<? extends TypeMirror> written = declared.getTypeArguments();
        for (int i = 0; i < written.size(); i++) {
          if (written.get(i).getKind() == TypeKind.TYPEVAR) {
            variables.put(TypeUse.variableName(written.get(i)), parent.arguments().get(i));
          }
        }
      }
    }
    return variables;
  }
}
