package dev.structwright.processor.analyze;

import dev.structwright.annotations.Required;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What the nullness annotations of other libraries mean within one record. They go by their simple
 * names, since many libraries and projects have their own.
 */
final class NullAnnotations {
  private static final Set<String> NULLABLE =
      Set.of(
          "Nullable",
          "CheckForNull",
          "NullableDecl",
          "NullableType",
          "PossiblyNull",
          "MonotonicNonNull",
          "UnknownNullness",
          "UnknownNullability");
  private static final Set<String> NON_NULL = Set.of("NonNull", "Nonnull", "NotNull");
  private static final String MARKED = "NullMarked";
  private static final String UNMARKED = "NullUnmarked";
  private static final String VALIDATION = "(javax|jakarta)\\.validation\\.";

  private final Elements elements;

  /** The groups that the record's {@code GroupSequence} makes part of its default group. */
  private final Set<String> sequenced = new HashSet<>();

  NullAnnotations(TypeElement record, Round round) {
    this.elements = round.elements();
    for (Written annotation : round.annotationsOn(record)) {
      if (isGroupSequence(annotation)) {
        annotation.list("value", TypeMirror.class).forEach(this::addGroup);
      }
    }
  }

  /** Whether the annotation can bear on a record's nullability. */
  static boolean isKnown(Written annotation) {
    String name = annotation.simpleName();
    return NULLABLE.contains(name)
        || NON_NULL.contains(name)
        || name.equals(MARKED)
        || name.equals(UNMARKED)
        || isRepeated(annotation)
        || isGroupSequence(annotation);
  }

  /** Follows JSpecify: the nearest scope decides, and one with both annotations has neither. */
  static boolean isNullMarked(TypeElement record, Round round) {
    Element scope = decidingScope(record, round);
    return scope != null && has(scope, MARKED, round);
  }

  /** Whether the record, or a type around it, opts out with {@code NullUnmarked}. */
  static boolean isUnmarkedInItsPackage(TypeElement record, Round round) {
    return decidingScope(record, round) instanceof TypeElement scope && has(scope, UNMARKED, round);
  }

  private static @Nullable Element decidingScope(TypeElement record, Round round) {
    for (Element scope = record; scope != null; scope = scope.getEnclosingElement()) {
      if (has(scope, MARKED, round) != has(scope, UNMARKED, round)) {
        return scope;
      }
    }
    return null;
  }

  private static boolean has(Element scope, String name, Round round) {
    return round.annotationsOn(scope).stream().map(Written::simpleName).anyMatch(name::equals);
  }

  Nullness meaning(Written annotation) {
    if (annotation.type().equals(Required.class.getName())) {
      return Nullness.NON_NULL;
    }
    if (isRepeated(annotation)) {
      return annotation.list("value", Written.class).stream()
          .map(this::meaning)
          .reduce(Nullness.UNSAID, Nullness::and);
    }
    boolean nullable = NULLABLE.contains(annotation.simpleName());
    // One with SOURCE retention is ignored: the same record from a jar would not have it.
    if (!(nullable || NON_NULL.contains(annotation.simpleName()))
        || declares(annotation, Retention.class).contains("SOURCE")) {
      return Nullness.UNSAID;
    }
    // JSR 305 defines its Nullable and CheckForNull as a Nonnull with another "when".
    if (nullable || !annotation.names("when").stream().allMatch("ALWAYS"::equals)) {
      return Nullness.NULLABLE;
    }
    return holdsByDefault(annotation) ? Nullness.NON_NULL : Nullness.UNSAID;
  }

  /**
   * Whether the annotation says anything of an array's elements. Java copies the one in {@code
   * NotNull String[]} to them, but Bean Validation and Lombok check only the array itself.
   */
  boolean reachesArrayElements(Written annotation) {
    if (isRepeated(annotation) || annotation.type().matches(VALIDATION + ".*|lombok\\.NonNull")) {
      return false;
    }
    TypeElement type = isKnown(annotation) ? elements.getTypeElement(annotation.type()) : null;
    // Every Bean Validation constraint has groups, also one of the user's own.
    return type == null
        || type.getEnclosedElements().stream()
            .noneMatch(member -> member.getSimpleName().contentEquals("groups"));
  }

  /** Whether it cannot be about a declaration, though a compiler may show it on one. */
  boolean isForTypesOnly(Written annotation) {
    List<String> targets = declares(annotation, Target.class);
    return !targets.isEmpty() && targets.stream().allMatch(kind -> kind.startsWith("TYPE"));
  }

  /**
   * Validating a group also validates those it extends, but not the other way round. So a
   * constraint for a group that extends {@code Default} does not hold by default.
   */
  private boolean holdsByDefault(Written constraint) {
    String defaultGroup =
        constraint.type().matches(VALIDATION + ".*")
            ? VALIDATION + "groups\\.Default"
            : "(.*\\.)?Default";
    return constraint.list("groups", Object.class).isEmpty()
        || constraint.names("groups").stream()
            .anyMatch(group -> group.matches(defaultGroup) || sequenced.contains(group));
  }

  private void addGroup(TypeMirror group) {
    if (group instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type
        && sequenced.add(type.getQualifiedName().toString())) {
      type.getInterfaces().forEach(this::addGroup);
    }
  }

  /**
   * Returns the constants in a meta-annotation, or none if the annotation's class is not at hand.
   */
  private List<String> declares(Written annotation, Class<? extends Annotation> meta) {
    TypeElement type = elements.getTypeElement(annotation.type());
    Written written = type == null ? null : Written.on(type, meta);
    return written == null ? List.of() : written.names("value");
  }

  private static boolean isRepeated(Written annotation) {
    return annotation.type().matches("(.*\\.)?NotNull\\.List");
  }

  private static boolean isGroupSequence(Written annotation) {
    return annotation.type().matches(VALIDATION + "GroupSequence");
  }
}
