package dev.structwright.processor.analyze;

import dev.structwright.annotations.Fallback;
import dev.structwright.processor.model.ValueModel;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Reads an enum's constants, and checks the use of {@link Fallback}. */
public final class Enums {
  private Enums() {}

  static ValueModel.Enumeration model(TypeUse type, Site site) throws Refusal {
    List<? extends Element> constants =
        type.element().getEnclosedElements().stream().filter(Enums::isConstant).toList();
    List<String> fallbacks =
        constants.stream()
            .filter(constant -> Written.on(constant, Fallback.class) != null)
            .map(RecordDeclaration::name)
            .toList();
    if (fallbacks.size() > 1) {
      throw new Refusal(
          site,
          Tag.FALLBACK,
          type.name() + " has @Fallback on " + String.join(" and ", fallbacks) + ".");
    }
    return new ValueModel.Enumeration(
        type.name(),
        constants.stream().map(RecordDeclaration::name).toList(),
        fallbacks.isEmpty() ? null : fallbacks.get(0));
  }

  /** Returns a problem for each of the {@code annotated} fields that is no enum constant. */
  public static List<Problem> misplacedFallbacks(Set<? extends Element> annotated) {
    return annotated.stream()
        .filter(field -> field.getKind() == ElementKind.FIELD)
        .map(
            field ->
                new Problem(
                    Tag.FALLBACK,
                    field,
                    RecordDeclaration.name(Objects.requireNonNull(field.getEnclosingElement()))
                        + "."
                        + RecordDeclaration.name(field)
                        + ": @Fallback has no meaning here."))
        .toList();
  }

  private static boolean isConstant(Element member) {
    return member.getKind() == ElementKind.ENUM_CONSTANT;
  }
}
