package dev.structwright.processor.analyze;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ends the analysis of one component. Its siblings are still analyzed. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Problem problem;

  Refusal(Site site, Tag tag, String finding) {
    this(site.problem(tag, finding));
  }

  private Refusal(@Nullable Problem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  /** Returns the refusal of a type whose own problems have been noted. */
  static Refusal noted() {
    return new Refusal(null);
  }

  void addTo(Set<Problem> problems) {
    if (problem != null) {
      problems.add(problem);
    }
  }
}
