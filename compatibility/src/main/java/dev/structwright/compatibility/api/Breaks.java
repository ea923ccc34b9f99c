package dev.structwright.compatibility.api;

import static japicmp.model.JApiCompatibilityChangeType.CLASS_LESS_ACCESSIBLE;
import static japicmp.model.JApiCompatibilityChangeType.CLASS_NOW_NOT_EXTENDABLE;
import static japicmp.model.JApiCompatibilityChangeType.CLASS_NO_LONGER_PUBLIC;
import static japicmp.model.JApiCompatibilityChangeType.CLASS_REMOVED;
import static japicmp.model.JApiCompatibilityChangeType.CLASS_TYPE_CHANGED;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NOW_ABSTRACT;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NOW_FINAL;
import static japicmp.model.JApiCompatibilityChangeType.SUPERCLASS_REMOVED;

import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.bytecode.AnnotationDefaultAttribute;

/**
 * Picks the changes that break a promise from all that japicmp finds. The public API stays
 * compatible in source and in binary. Internal code stays compatible in binary, and only as far as
 * generated code links to it.
 */
final class Breaks {
  private static final String INTERNAL = "dev.structwright.internal.";

  /** The manual says that these interfaces are not for others to implement, so they may grow. */
  private static final String LENSES = "dev.structwright.lens";

  private static final Set<JApiCompatibilityChangeType> TYPE_IS_LOST =
      Set.of(CLASS_REMOVED, CLASS_NO_LONGER_PUBLIC, CLASS_LESS_ACCESSIBLE, CLASS_TYPE_CHANGED);

  private final Links links;
  private final Set<String> found = new TreeSet<>();

  private Breaks(Links links) {
    this.links = links;
  }

  /** Returns a line for each break, with the type or member and japicmp's name for the change. */
  static Set<String> between(Build released, Build current, Links links) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(released.classPath());
    options.setNewClassPath(current.classPath());
    Breaks breaks = new Breaks(links);
    for (JApiClass type :
        new JarArchiveComparator(options).compare(released.archives(), current.archives())) {
      type.getOldClass().filter(breaks::isGuarded).ifPresent(old -> breaks.check(type, old));
    }
    return breaks.found;
  }

  private boolean isGuarded(CtClass type) {
    return isInternal(type) ? links.namesType(type.getName()) : isVisible(type.getModifiers());
  }

  private void check(JApiClass type, CtClass old) {
    String name = old.getName();
    if (type.getNewClass().isEmpty()) {
      found.add(name + ": " + CLASS_REMOVED);
      return;
    }
    note(name, type, change -> breaksType(old, change));
    if (type.getSuperclass().getOldSuperclass().filter(this::isGuarded).isPresent()) {
      note(name, type.getSuperclass(), change -> change.getType() == SUPERCLASS_REMOVED);
    }
    type.getInterfaces().stream()
        .filter(implemented -> isGuarded(implemented.getCtClass()))
        .forEach(implemented -> note(name, implemented, change -> !change.isBinaryCompatible()));
    type.getFields()
        .forEach(field -> field.getOldFieldOptional().ifPresent(was -> check(field, was)));
    for (JApiMethod method : type.getMethods()) {
      method
          .getOldMethod()
          .ifPresent(
              was -> {
                checkWithParameters(method, was);
                check(method.getReturnType(), was);
              });
    }
    type.getConstructors()
        .forEach(
            constructor ->
                constructor
                    .getOldConstructor()
                    .ifPresent(was -> checkWithParameters(constructor, was)));
    if (isImplementedByOthers(old)) {
      checkAbstractMethods(old, type.getNewClass().get());
    }
  }

  private void checkWithParameters(JApiBehavior behavior, CtBehavior old) {
    check(behavior, old);
    behavior.getParameters().forEach(parameter -> check(parameter, old));
  }

  private void check(JApiCompatibility member, CtMember old) {
    // japicmp also reports changes to the type arguments of members that nobody outside can call.
    if (!isVisible(old.getModifiers())) {
      return;
    }
    CtClass owner = old.getDeclaringClass();
    String name =
        old instanceof CtBehavior behavior
            ? behavior.getLongName()
            : owner.getName() + "." + old.getName();
    // A public method that takes an internal type, such as RecordSchema.of, is not for users.
    if (!isInternal(owner) && !old.getSignature().contains(INTERNAL.replace('.', '/'))) {
      note(name, member, Breaks::breaksPublicApi);
    } else if (links.names(old)) {
      note(name, member, change -> breaksLink(owner, change));
    }
  }

  private boolean breaksType(CtClass type, JApiCompatibilityChange change) {
    if (isInternal(type)) {
      return TYPE_IS_LOST.contains(change.getType())
          || (change.getType() == CLASS_NOW_NOT_EXTENDABLE && links.extendsType(type.getName()));
    }
    // The others are about members and supertypes, which have checks of their own.
    return change.getType().name().startsWith("CLASS_") && breaksPublicApi(change);
  }

  private static boolean breaksPublicApi(JApiCompatibilityChange change) {
    return !change.isBinaryCompatible() || !change.isSourceCompatible();
  }

  private boolean breaksLink(CtClass owner, JApiCompatibilityChange change) {
    return (change.getType() == METHOD_NOW_ABSTRACT || change.getType() == METHOD_NOW_FINAL)
        ? links.extendsType(owner.getName())
        : !change.isBinaryCompatible();
  }

  private boolean isImplementedByOthers(CtClass type) {
    return isInternal(type)
        ? links.extendsType(type.getName())
        : type.isInterface() && !LENSES.equals(type.getPackageName());
  }

  /**
   * To japicmp a new abstract method is compatible in binary, but calling it on an old subclass
   * throws. An annotation's element with a default needs nothing from anyone.
   */
  private void checkAbstractMethods(CtClass old, CtClass current) {
    List<CtMethod> known = Links.abstractMethods(old).toList();
    Links.abstractMethods(current)
        .filter(method -> !known.contains(method))
        .filter(
            method -> method.getMethodInfo2().getAttribute(AnnotationDefaultAttribute.tag) == null)
        .forEach(method -> found.add(method.getLongName() + ": " + METHOD_ABSTRACT_ADDED_TO_CLASS));
  }

  private void note(
      String name, JApiCompatibility element, Predicate<JApiCompatibilityChange> breaks) {
    element.getCompatibilityChanges().stream()
        .filter(breaks)
        .forEach(change -> found.add(name + ": " + change.getType()));
  }

  private static boolean isInternal(CtClass type) {
    return type.getName().startsWith(INTERNAL);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
