package dev.structwright.processor.analyze;

/** What annotations say about null at one place in a type. */
enum Nullness {
  UNSAID,
  NULLABLE,
  NON_NULL,
  BOTH;

  Nullness and(Nullness other) {
    return this == UNSAID ? other : other == UNSAID || other == this ? this : BOTH;
  }
}
