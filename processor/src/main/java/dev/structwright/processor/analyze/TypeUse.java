package dev.structwright.processor.analyze;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * A type as it is written at a component, with the record's type variables replaced.
 *
 * @param arguments the type arguments, or an array's element
 * @param nonNull whether it is non-null where no annotation says
 * @param site where it was written, which for a type argument is outside the generic record
 * @param within the records whose declarations led to that place
 */
record TypeUse(
    TypeMirror mirror,
    List<TypeUse> arguments,
    Nullness said,
    boolean nonNull,
    Site site,
    List<TypeElement> within) {

  /** The declaration in which types are written. */
  record Scope(
      Map<String, TypeUse> variables,
      NullMarks marks,
      boolean nonNull,
      Site site,
      List<TypeElement> within) {
    TypeUse use(TypeMirror type) {
      return use(type, "");
    }

    private TypeUse use(TypeMirror type, String place) {
      Nullness said = marks.at(place);
      TypeUse bound = type.getKind() == TypeKind.TYPEVAR ? variables.get(variableName(type)) : null;
      if (bound != null) {
        return new TypeUse(
            bound.mirror,
            bound.arguments,
            said == Nullness.UNSAID ? bound.said : said,
            nonNull,
            bound.site,
            bound.within);
      }
      List<TypeUse> arguments = new ArrayList<>();
      if (type.getKind() == TypeKind.ARRAY) {
        arguments.add(use(((ArrayType) type).getComponentType(), place + "["));
      } else if (type.getKind() == TypeKind.DECLARED) {
        for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
          arguments.add(use(argument, place + arguments.size() + ";"));
        }
      }
      return new TypeUse(type, arguments, said, nonNull, site, within);
    }
  }

  static String variableName(TypeMirror variable) {
    return RecordDeclaration.name(((TypeVariable) variable).asElement());
  }

  /** Returns the declaration of a declared type. */
  TypeElement element() {
    return (TypeElement) ((DeclaredType) mirror).asElement();
  }

  boolean nullable() {
    return !mirror.getKind().isPrimitive()
        && (said == Nullness.UNSAID ? !nonNull : said == Nullness.NULLABLE);
  }

  /** Returns the type's name, without annotations. It must have passed {@link Nameable}. */
  TypeName name() {
    return switch (mirror.getKind()) {
      case ARRAY -> ArrayTypeName.of(arguments.get(0).name());
      case DECLARED ->
          arguments.isEmpty()
              ? ClassName.get(element())
              : ParameterizedTypeName.get(
                  ClassName.get(element()),
                  arguments.stream().map(TypeUse::name).toArray(TypeName[]::new));
      default -> TypeName.get(mirror);
    };
  }

  /** Returns text that is equal for types that are stored alike, their own nullness apart. */
  String key(Round round) {
    String head =
        mirror.getKind() == TypeKind.DECLARED
            ? element().getQualifiedName().toString()
            : mirror.getKind().name();
    return arguments.stream()
        .map(
            argument ->
                argument.key(round)
                    + " "
                    + argument.said
                    + " "
                    + argument.nonNull
                    + " "
                    + round.defaultsOf(argument.site.owner()).converterNames())
        .collect(Collectors.joining(",", head + "<", ">"));
  }

  Refusal refusal(Tag tag, String finding) {
    return new Refusal(site, tag, finding);
  }
}
