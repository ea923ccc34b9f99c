package dev.structwright.processor.analyze;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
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

  /** Takes the names of the top-level types whose source is being compiled. */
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

  boolean hasSource(TypeElement type) {
    TypeElement top = type;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      top = outer;
    }
    return trees == null
        ? sources.contains(top.getQualifiedName().toString())
        : trees.hasSource(top);
  }

  boolean hidesTypeAnnotationsOf(TypeElement type) {
    return Runtime.version().feature() < SHOWS_TYPE_ANNOTATIONS
        && type.getClass().getName().startsWith("com.sun.tools.javac.")
        && !hasSource(type);
  }

  /** Returns the bytes of the type's class file, or null if the compiler does not give them. */
  byte @Nullable [] classFile(TypeElement type) {
    String file = elements().getBinaryName(type).toString().replace('.', '/') + ".class";
    for (StandardLocation location :
        List.of(StandardLocation.CLASS_PATH, StandardLocation.CLASS_OUTPUT)) {
      try (InputStream in =
          environment.getFiler().getResource(location, "", file).openInputStream()) {
        return in.readAllBytes();
      } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
        // It may be in the next location.
      }
    }
    return null;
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
