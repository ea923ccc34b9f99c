package dev.structwright.processor;

import com.google.auto.service.AutoService;
import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.processor.analyze.Analysis;
import dev.structwright.processor.analyze.CaseOrder;
import dev.structwright.processor.analyze.Declarations;
import dev.structwright.processor.analyze.Enums;
import dev.structwright.processor.analyze.Problem;
import dev.structwright.processor.analyze.Round;
import dev.structwright.processor.analyze.Tag;
import dev.structwright.processor.emit.SchemaEmitter;
import dev.structwright.processor.model.SchemaModel;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Generates {@code FooSchema} for each record {@code Foo} that has {@link SparkSchema}. */
@AutoService(Processor.class)
public final class SchemaProcessor extends AbstractProcessor {
  private static final String GENERATED = "javax.annotation.processing.Generated";

  /** By name, because a compiler's elements do not outlive their round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  private final Set<String> sources = new HashSet<>();

  /** The problems of annotations that belong to no record that can be analyzed. */
  private final Set<Problem> strays = new LinkedHashSet<>();

  private final CaseOrder caseOrder = new CaseOrder();

  private final Declarations declarations = new Declarations();

  /** For the compiler's service loader. */
  public SchemaProcessor() {}

  /** {@code Generated} is claimed because {@code -Xlint:all} would warn about our own output. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(SparkSchema.class.getPackageName() + ".*", GENERATED);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /**
   * A record that fails is tried again each round and reported in the last. An earlier error would
   * end the rounds, and with them the processors that write the types that other records wait for.
   */
  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Claims explains when and why.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    for (TypeElement root : ElementFilter.typesIn(environment.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
    }
    for (PackageElement root : ElementFilter.packagesIn(environment.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
    }
    declarations.collect(environment);
    for (TypeElement type :
        ElementFilter.typesIn(environment.getElementsAnnotatedWith(SparkSchema.class))) {
      if (processingEnv.getElementUtils().getTypeElement(type.getQualifiedName()) == null) {
        strays.add(Analysis.nameless(type));
      } else {
        waiting.add(type.getQualifiedName().toString());
      }
    }

    if (notesCaseOrder(environment)) {
      caseOrder.collect(environment.getRootElements());
    }
    Round round = new Round(processingEnv, sources);
    // These are reported at once, because a field loses its position when its round ends.
    Set<Problem> problems =
        new LinkedHashSet<>(
            Enums.misplacedFallbacks(environment.getElementsAnnotatedWith(Fallback.class)));
    for (String name : List.copyOf(waiting)) {
      TypeElement record = processingEnv.getElementUtils().getTypeElement(name);
      Analysis analysis = Analysis.of(record, round);
      SchemaModel model = analysis.model();
      if (model != null) {
        write(model, record, problems);
        waiting.remove(name);
      }
      if (model != null || environment.processingOver()) {
        problems.addAll(analysis.problems());
      }
    }
    if (environment.processingOver()) {
      problems.addAll(strays);
      declarations.check(round, problems);
      caseOrder.writeNotes(round, processingEnv.getFiler(), problems);
    }
    problems.forEach(problem -> problem.report(processingEnv.getMessager()));
    return !Claims.wouldShutOutOthers(
        environment.getRootElements(), !waiting.isEmpty(), processingEnv);
  }

  /**
   * Whether this processor notes the case order of a round's sealed interfaces. It may not run in
   * other rounds, so {@link LocalRecordProcessor} does those.
   */
  static boolean notesCaseOrder(RoundEnvironment environment) {
    return !environment.getElementsAnnotatedWith(SparkSchema.class).isEmpty();
  }

  private void write(SchemaModel model, TypeElement record, Set<Problem> problems) {
    boolean marked = processingEnv.getElementUtils().getTypeElement(GENERATED) != null;
    String source = SchemaEmitter.source(model, marked ? getClass().getName() : null);
    String name = model.schemaClass().canonicalName();
    try (Writer out = processingEnv.getFiler().createSourceFile(name, record).openWriter()) {
      out.write(source);
    } catch (FilerException e) {
      problems.add(new Problem(Tag.NAME_TAKEN, record, "The class " + name + " exists already."));
    } catch (IOException e) {
      problems.add(Problem.cannotWrite(name, record, e));
    }
  }
}
