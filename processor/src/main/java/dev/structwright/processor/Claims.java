package dev.structwright.processor;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.processor.analyze.SyntaxTrees;
import java.util.Collection;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Decides whether to claim our annotations in a round.
 *
 * <p>Unclaimed, they fail a build with {@code -Xlint:all -Werror}. But once every annotation of a
 * round is claimed, the compiler starts no further processor, not even one that asks for all
 * sources. So they stay unclaimed when they are the only ones and such a processor is needed.
 */
final class Claims {
  private Claims() {}

  /**
   * Whether a claim would keep a needed processor from running.
   *
   * @param waiting whether a record lacks something that another processor may write
   */
  static boolean wouldShutOutOthers(
      Collection<? extends Element> roots, boolean waiting, ProcessingEnvironment environment) {
    return roots.stream().allMatch(Claims::hasOnlyOurs)
        && (waiting || usesLombok(roots, environment));
  }

  /** Lombok's {@code val}, and its annotations inside methods, are not shown to processors. */
  private static boolean usesLombok(
      Collection<? extends Element> roots, ProcessingEnvironment environment) {
    SyntaxTrees trees = SyntaxTrees.of(environment);
    return trees != null && roots.stream().anyMatch(root -> trees.namesPackage(root, "lombok"));
  }

  private static boolean hasOnlyOurs(Element element) {
    Stream<? extends Element> parts =
        element instanceof ExecutableElement method
            ? method.getParameters().stream()
            : element instanceof TypeElement ? element.getEnclosedElements().stream() : Stream.of();
    return element.getAnnotationMirrors().stream()
            .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
            .map(type -> type.getQualifiedName().toString())
            .allMatch(name -> name.startsWith(SparkSchema.class.getPackageName() + "."))
        && parts.allMatch(Claims::hasOnlyOurs);
  }
}
