package dev.structwright.processor;

import com.google.auto.service.AutoService;
import dev.structwright.processor.analyze.CaseOrder;
import dev.structwright.processor.analyze.Problem;
import dev.structwright.processor.analyze.Round;
import dev.structwright.processor.analyze.SyntaxTrees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Refuses {@code @SparkSchema} inside a method. Compilers do not show such an annotation to
 * processors, so this one runs on every compilation, and claims nothing. For that reason it also
 * notes the {@link CaseOrder} in a library that has no {@code @SparkSchema} of its own.
 */
@AutoService(Processor.class)
public final class LocalRecordProcessor extends AbstractProcessor {
  private final List<Runnable> reports = new ArrayList<>();
  private final Set<String> sources = new HashSet<>();
  private final CaseOrder caseOrder = new CaseOrder();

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
    if (!SchemaProcessor.notesCaseOrder(round)) {
      ElementFilter.typesIn(round.getRootElements())
          .forEach(root -> sources.add(root.getQualifiedName().toString()));
      caseOrder.collect(round.getRootElements());
    }
    if (round.processingOver()) {
      Set<Problem> problems = new LinkedHashSet<>();
      caseOrder.writeNotes(new Round(processingEnv, sources), processingEnv.getFiler(), problems);
      problems.forEach(problem -> problem.report(processingEnv.getMessager()));
      reports.forEach(Runnable::run);
    }
    return false;
  }
}
