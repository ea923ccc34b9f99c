package dev.structwright.processor.analyze;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** One round's view of the compiler. */
public final class Round {
  /** The first javac that shows type annotations from class files without a flag. */
  private static final int SHOWS_TYPE_ANNOTATIONS = 22;

  private final ProcessingEnvironment environment;
  private final Set<String> sources;
  private final @Nullable SyntaxTrees trees;

  private final Map<PackageElement, PackageDefaults> defaults = new HashMap<>();

  /**
   * Takes the names of the top-level types and the packages that the compiler has handed to
   * processors.
   */
  public Round(ProcessingEnvironment environment, Set<String> sources) {
    this.environment = environment;
    this.sources = sources;
    this.trees = SyntaxTrees.of(environment);
  }

  Elements elements() {
    return environment.getElementUtils();
  }

  Types types() {
    return environment.getTypeUtils();
  }

  /** Without syntax trees, a class that is processed again counts as a source too. */
  boolean hasSource(TypeElement type) {
    TypeElement top = type;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      top = outer;
    }
    return trees == null
        ? sources.contains(top.getQualifiedName().toString())
        : trees.hasSource(top);
  }

  /** Whether the package's {@code package-info.java} is being compiled. */
  boolean hasSource(PackageElement home) {
    return sources.contains(home.getQualifiedName().toString());
  }

  /** Returns the defaults of the package that {@code element} is in. */
  PackageDefaults defaultsOf(Element element) {
    return defaults.computeIfAbsent(
        elements().getPackageOf(element), home -> new PackageDefaults(home, this));
  }

  /** Whether the type's source is at hand, and has no {@code permits} clause. */
  boolean omitsPermits(TypeElement type) {
    return trees == null
        ? EcjBindings.permitsWritten(type).equals(OptionalInt.of(0))
        : trees.omitsPermits(type);
  }

  /** Returns where a type is declared in its source file. */
  long position(TypeElement type) {
    return trees == null ? EcjBindings.position(type).orElse(0) : trees.position(type);
  }

  /**
   * Returns a declaration's annotations, also those of unknown types, which javac 17 leaves out.
   */
  List<Written> annotationsOn(Element element) {
    List<Written> all = new ArrayList<>();
    element.getAnnotationMirrors().forEach(mirror -> all.add(Written.of(mirror)));
    if (trees != null) {
      trees
          .unknownAnnotations(element)
          .forEach(name -> all.add(new Written(name, false, Map.of())));
    }
    return all;
  }

  boolean mayHideTypeAnnotationsOf(TypeElement type) {
    return Runtime.version().feature() < SHOWS_TYPE_ANNOTATIONS
        && type.getClass().getName().startsWith("com.sun.tools.javac.")
        && (trees == null || !hasSource(type));
  }

  /** Returns the bytes of the type's class file, or null if the compiler does not give them. */
  byte @Nullable [] classFile(TypeElement type) {
    return fileBeside(type, pathOf(type) + ".class");
  }

  /** Returns the path of the type's class file, without the extension. */
  String pathOf(TypeElement type) {
    return elements().getBinaryName(type).toString().replace('.', '/');
  }

  /** Returns a file from the places that a compiled type can come from, or null if none has it. */
  byte @Nullable [] fileBeside(TypeElement type, String path) {
    ModuleElement module = elements().getModuleOf(type);
    byte[] bytes =
        module == null || module.isUnnamed()
            ? read(StandardLocation.CLASS_PATH, "", path)
            : read(StandardLocation.MODULE_PATH, module.getQualifiedName() + "/", path);
    return bytes == null ? read(StandardLocation.CLASS_OUTPUT, "", path) : bytes;
  }

  /** Returns a file's bytes, or null if the compiler does not give them. */
  byte @Nullable [] read(StandardLocation location, String module, String path) {
    try (InputStream in =
        environment.getFiler().getResource(location, module, path).openInputStream()) {
      return in.readAllBytes();
    } catch (IOException | RuntimeException e) {
      // Compilers and their wrappers throw many kinds of exception for a place that they lack.
      return null;
    }
  }

  /** Whether code in the package {@code from} can name {@code element}. */
  boolean isVisible(Element element, PackageElement from) {
    boolean samePackage =
        elements().getPackageOf(element).getQualifiedName().contentEquals(from.getQualifiedName());
    return withOuterTypes(element)
        .allMatch(
            each -> samePackage ? !each.getModifiers().contains(Modifier.PRIVATE) : isPublic(each));
  }

  static boolean isPublicEverywhere(Element element) {
    return withOuterTypes(element).allMatch(Round::isPublic);
  }

  private static boolean isPublic(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC);
  }

  private static Stream<Element> withOuterTypes(Element element) {
    return Stream.iterate(
        element, each -> each.getKind() != ElementKind.PACKAGE, Element::getEnclosingElement);
  }
}
