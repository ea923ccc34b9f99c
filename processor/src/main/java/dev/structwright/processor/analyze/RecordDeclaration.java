package dev.structwright.processor.analyze;

import dev.structwright.annotations.Naming;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What a record's own declaration says about its components' names and nullability. */
final class RecordDeclaration {
  private final TypeElement record;
  private final List<? extends RecordComponentElement> components;
  private final Map<String, NullMarks> marks = new HashMap<>();
  private final Map<String, Element> fields = new HashMap<>();
  private final boolean snakeCase;
  private final boolean nonNull;
  private final boolean marksKnown;

  RecordDeclaration(TypeElement record, Round round) {
    this.record = record;
    this.components = record.getRecordComponents();
    Written options =
        Objects.requireNonNullElse(Written.on(record, SparkSchema.class), new Written(Map.of()));
    this.snakeCase = options.constants("naming").contains(Naming.SNAKE_CASE.name());
    this.nonNull = options.get("nonNull", Boolean.class, false) || isNullMarked(record);
    components.forEach(component -> marks.put(name(component), new NullMarks()));
    readMembers();
    readConstructor(round.types());
    this.marksKnown =
        !round.hidesTypeAnnotationsOf(record) || readClassFile(round.classFile(record));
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
    return Objects.requireNonNull(marks.get(name(component)));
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
      NullMarks found = marks.get(name(member));
      if (found == null) {
        continue;
      }
      if (member.getKind() == ElementKind.FIELD) {
        fields.put(name(member), member);
        found.addDeclared(member);
        found.addUsed(member.asType(), "");
      } else if (member instanceof ExecutableElement method && method.getParameters().isEmpty()) {
        found.addDeclared(method);
      }
    }
    for (Element component : components) {
      NullMarks found = marks(component);
      found.addDeclared(component);
      found.addUsed(component.asType(), "");
      if (Written.on(component, Required.class) != null) {
        found.add("", Nullness.NON_NULL);
      }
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
        marks(components.get(i)).addDeclared(parameters.get(i));
      }
    }
  }

  private boolean readClassFile(byte @Nullable [] bytes) {
    if (bytes == null) {
      return false;
    }
    try {
      ClassFile.addMarks(bytes, marks);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isNullMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      for (AnnotationMirror mirror : scope.getAnnotationMirrors()) {
        String name = name(Written.typeOf(mirror));
        if (name.equals("NullMarked") || name.equals("NullUnmarked")) {
          return name.equals("NullMarked");
        }
      }
    }
    return false;
  }
}
