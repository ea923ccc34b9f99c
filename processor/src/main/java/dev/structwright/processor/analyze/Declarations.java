package dev.structwright.processor.analyze;

import dev.structwright.annotations.Scalar;
import dev.structwright.annotations.SparkDefaults;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Checks each {@link Scalar} and {@link SparkDefaults} that is being compiled, so that a library
 * learns of a fault even if none of its own schemas reaches it.
 */
public final class Declarations {
  // These are names, because a compiler's elements do not outlive their round.
  private final Set<String> scalars = new LinkedHashSet<>();
  private final Set<String> packages = new LinkedHashSet<>();

  public void collect(RoundEnvironment environment) {
    ElementFilter.typesIn(environment.getElementsAnnotatedWith(Scalar.class))
        .forEach(type -> scalars.add(type.getQualifiedName().toString()));
    ElementFilter.packagesIn(environment.getElementsAnnotatedWith(SparkDefaults.class))
        .forEach(home -> packages.add(home.getQualifiedName().toString()));
  }

  /** Notes the faults. Each equals the problem that a schema finds, so it is reported once. */
  public void check(Round round, Set<Problem> problems) {
    for (String name : scalars) {
      TypeElement type = round.elements().getTypeElement(name);
      if (type != null) {
        attempt(() -> ScalarRecords.component(type, Site.of(type, null)), problems);
      }
    }
    for (String name : packages) {
      PackageElement home = round.elements().getPackageElement(name);
      if (home != null) {
        attempt(() -> round.defaultsOf(home).converters(PackageDefaults.site(home)), problems);
      }
    }
  }

  private static void attempt(Members.Step step, Set<Problem> problems) {
    try {
      step.run();
    } catch (Refusal refusal) {
      refusal.addTo(problems);
    }
  }
}
