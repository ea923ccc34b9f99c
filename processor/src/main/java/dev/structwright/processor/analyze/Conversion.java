package dev.structwright.processor.analyze;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * A checked converter, from {@link Convert} or from a package: its class, the type it takes and the
 * type it stores.
 */
record Conversion(ClassName converter, TypeName from, TypeUse to) {
  static @Nullable Conversion of(Element component, TypeUse type, Site site, Nameable nameable)
      throws Refusal {
    Written written = Written.on(component, Convert.class);
    if (written == null) {
      return null;
    }
    if (!(written.values().get("value") instanceof DeclaredType declared)
        || declared.getKind() != TypeKind.DECLARED) {
      throw new Refusal(site, Tag.UNRESOLVED_TYPE, "the class that @Convert names was not found.");
    }
    return of((TypeElement) declared.asElement(), type, site, nameable);
  }

  /** Returns the conversion of a value that stands in {@code type}. */
  static Conversion of(TypeElement converter, TypeUse type, Site site, Nameable nameable)
      throws Refusal {
    List<? extends TypeMirror> arguments = arguments(converter, "", site, nameable);
    // Annotations on a converter's supertype are not read, because class files hide them.
    TypeUse.Scope scope =
        new TypeUse.Scope(Map.of(), new NullMarks(), type.nonNull(), site, within(site, type));
    TypeUse from = scope.use(arguments.get(0));
    TypeUse to = scope.use(arguments.get(1));
    nameable.check(from);
    nameable.check(to);
    return new Conversion(ClassName.get(converter), from.name(), to);
  }

  /**
   * Returns the two types of a converter that generated code can make, and refuses any other.
   *
   * @param where the start of the refusal's finding
   */
  static List<? extends TypeMirror> arguments(
      TypeElement converter, String where, Site site, Nameable nameable) throws Refusal {
    String fault = fault(converter, nameable);
    List<? extends TypeMirror> arguments = arguments(converter.asType(), nameable.round().types());
    if (fault != null || arguments.isEmpty()) {
      throw new Refusal(
          site,
          Tag.CONVERTER,
          where
              + converter.getSimpleName()
              + " "
              + Objects.requireNonNullElse(fault, "does not give Converter its type arguments")
              + ".");
    }
    return arguments;
  }

  private static List<TypeElement> within(Site site, TypeUse type) {
    return Stream.concat(type.within().stream(), Stream.of((TypeElement) site.owner())).toList();
  }

  boolean fits(TypeUse type) {
    return from.equals(type.name().box());
  }

  private static @Nullable String fault(TypeElement converter, Nameable nameable) {
    Set<Modifier> modifiers = converter.getModifiers();
    boolean record = converter.getKind() == ElementKind.RECORD;
    if (!record
        && (converter.getKind() != ElementKind.CLASS || modifiers.contains(Modifier.ABSTRACT))) {
      return "is not a concrete class";
    }
    if (!record && converter.getNestingKind().isNested() && !modifiers.contains(Modifier.STATIC)) {
      return "is an inner class, and must be static";
    }
    if (!converter.getTypeParameters().isEmpty()) {
      return "is generic";
    }
    Round round = nameable.round();
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(converter.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty() && round.isVisible(constructor, nameable.from())) {
        return constructor.getThrownTypes().stream().allMatch(thrown -> isUnchecked(thrown, round))
            ? null
            : "has a constructor that throws a checked exception";
      }
    }
    return "has no constructor without parameters that the schema's package can call";
  }

  private static boolean isUnchecked(TypeMirror thrown, Round round) {
    return Stream.of(RuntimeException.class, Error.class)
        .anyMatch(
            base ->
                round
                    .types()
                    .isSubtype(thrown, round.elements().getTypeElement(base.getName()).asType()));
  }

  /** Returns A and B of the {@code Converter<A, B>} among the supertypes, or nothing. */
  private static List<? extends TypeMirror> arguments(TypeMirror type, Types types) {
    if (type.getKind() != TypeKind.DECLARED) {
      return List.of();
    }
    DeclaredType declared = (DeclaredType) type;
    if (((TypeElement) declared.asElement())
        .getQualifiedName()
        .contentEquals(Converter.class.getName())) {
      return declared.getTypeArguments();
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      List<? extends TypeMirror> found = arguments(parent, types);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
