package dev.structwright.processor;

import com.google.auto.service.AutoService;
import dev.structwright.processor.analyze.SyntaxTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Refuses {@code @SparkSchema} inside a method. Compilers do not show such an annotation to
 * processors, so this one runs on every compilation, and claims nothing.
 */
@AutoService(Processor.class)
public final class LocalRecordProcessor extends AbstractProcessor {
  private final List<Runnable> reports = new ArrayList<>();

  /** For the compiler's service loader. */
  public LocalRecordProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    SyntaxTrees trees = SyntaxTrees.of(processingEnv);
    if (trees != null) {
      round.getRootElements().forEach(root -> reports.addAll(trees.localSchemaErrors(root)));
    }
    if (round.processingOver()) {
      reports.forEach(Runnable::run);
    }
    return false;
  }
}
