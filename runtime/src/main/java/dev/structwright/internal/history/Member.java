package dev.structwright.internal.history;

import java.util.List;

/**
 * A column of a stored struct, or a group of columns whose nulls depend on each other. A schema
 * calls all the columns of a nullable flattened record nullable, and the groups say what it cannot.
 */
sealed interface Member {
  /** Whether it can be null although the group around it holds it. */
  boolean nullable();

  /** One column. */
  record Column(String name, boolean nullable, StoredValue value) implements Member {}

  /** Several members. Where the group is null, all their columns are. */
  record Group(Rule rule, boolean nullable, List<Member> members) implements Member {}

  /** Which of its members a group holds where it is not null. */
  enum Rule {
    /** It holds all of them, as a flattened record does. */
    ALL,
    /** It holds exactly one, as a sealed interface does. Its members are columns. */
    ONE,
    /** It holds the first few or none, as a flattened list of non-null elements does. */
    FIRST
  }
}
