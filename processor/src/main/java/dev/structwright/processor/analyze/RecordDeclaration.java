package dev.structwright.processor.analyze;

import dev.structwright.annotations.Naming;
import dev.structwright.annotations.SparkSchema;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * What a record's declaration, and that of its package, say about its components' names and
 * nullability.
 */
final class RecordDeclaration {
  private final TypeElement record;
  private final Round round;
  private final NullAnnotations nullAnnotations;
  private final List<? extends RecordComponentElement> components;
  private final Map<String, ComponentAnnotations> annotations = new HashMap<>();
  private final Map<String, Element> fields = new HashMap<>();
  private final boolean snakeCase;
  private final boolean nonNull;
  private final boolean marksKnown;

  RecordDeclaration(TypeElement record, Round round) {
    this.record = record;
    this.round = round;
    this.nullAnnotations = new NullAnnotations(record, round);
    this.components = record.getRecordComponents();
    Written options = Written.on(record, SparkSchema.class);
    PackageDefaults defaults = round.defaultsOf(record);
    this.snakeCase =
        (options != null && options.has("naming"))
            ? options.names("naming").contains(Naming.SNAKE_CASE.name())
            : defaults.snakeCase();
    boolean asked =
        (options != null && options.has("nonNull"))
            ? options.get("nonNull", Boolean.class, false)
            : defaults.nonNull() && !NullAnnotations.isUnmarkedInItsPackage(record, round);
    this.nonNull = asked || NullAnnotations.isNullMarked(record, round);
    components.forEach(component -> annotations.put(name(component), new ComponentAnnotations()));
    readMembers();
    readConstructor(round.types());
    boolean shown = annotations.values().stream().anyMatch(each -> !each.used().isEmpty());
    this.marksKnown =
        shown
            || !round.mayHideTypeAnnotationsOf(record)
            || readClassFile(round.classFile(record))
            || round.hasSource(record);
  }

  /**
   * Refuses the record while an annotation that bears on all its components is unresolved, or its
   * package's defaults are at fault.
   */
  void checkResolved(Site site) throws Refusal {
    round.defaultsOf(record).converters(site);
    Unresolved.check(round.annotationsOn(record), round.hasSource(record), site);
    for (Element scope = record.getEnclosingElement();
        scope != null;
        scope = scope.getEnclosingElement()) {
      Unresolved.check(
          round.annotationsOn(scope).stream().filter(NullAnnotations::isKnown).toList(),
          round.hasSource(record),
          site);
    }
  }

  /** Refuses the component while one of its annotations is unresolved. */
  void checkResolved(Element component, Site site) throws Refusal {
    Unresolved.check(annotationsOf(component).all(), round.hasSource(record), site);
  }

  List<? extends RecordComponentElement> components() {
    return components;
  }

  /** Whether references are non-null where nothing else is said. */
  boolean nonNull() {
    return nonNull && marksKnown;
  }

  /** Whether the record asks for non-null references, but may have a {@code Nullable} unseen. */
  boolean isLoosened() {
    return nonNull && !marksKnown;
  }

  NullMarks marks(Element component) {
    return NullMarks.of(annotationsOf(component), nullAnnotations);
  }

  /** Returns the annotations on the component, its field, its accessor and its parameter. */
  List<Written> declaredOn(Element component) {
    return annotationsOf(component).declared();
  }

  private ComponentAnnotations annotationsOf(Element component) {
    return Objects.requireNonNull(annotations.get(name(component)));
  }

  /** Returns the component's field, for which javac knows a position. */
  Element anchor(Element component) {
    return fields.getOrDefault(name(component), component);
  }

  String column(Element component) {
    Written named = Written.on(component, dev.structwright.annotations.Name.class);
    String name = name(component);
    return named != null
        ? named.get("value", String.class, name)
        : snakeCase ? snakeCase(name) : name;
  }

  private static String snakeCase(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }

  static String name(Element element) {
    return element.getSimpleName().toString();
  }

  /**
   * An annotation on a component lands on whichever members its target allows. They are found by
   * name, because {@code getAccessor()} can be null.
   */
  private void readMembers() {
    for (Element member : record.getEnclosedElements()) {
      ComponentAnnotations found = annotations.get(name(member));
      if (found == null) {
        continue;
      }
      if (member.getKind() == ElementKind.FIELD) {
        fields.put(name(member), member);
        found.declared().addAll(round.annotationsOn(member));
        found.addUsed(member.asType(), "");
      } else if (member instanceof ExecutableElement method && method.getParameters().isEmpty()) {
        found.declared().addAll(round.annotationsOn(method));
      }
    }
    for (Element component : components) {
      ComponentAnnotations found = annotationsOf(component);
      found.declared().addAll(round.annotationsOn(component));
      found.addUsed(component.asType(), "");
    }
  }

  private void readConstructor(Types types) {
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      List<? extends VariableElement> parameters = constructor.getParameters();
      boolean canonical =
          parameters.size() == components.size()
              && IntStream.range(0, parameters.size())
                  .allMatch(
                      i ->
                          types.isSameType(parameters.get(i).asType(), components.get(i).asType()));
      for (int i = 0; canonical && i < parameters.size(); i++) {
        annotationsOf(components.get(i)).declared().addAll(round.annotationsOn(parameters.get(i)));
      }
    }
  }

  private boolean readClassFile(byte @Nullable [] bytes) {
    if (bytes == null) {
      return false;
    }
    try {
      ClassFile.addTypeAnnotations(bytes, annotations);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
