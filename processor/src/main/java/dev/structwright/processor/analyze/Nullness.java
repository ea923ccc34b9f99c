package dev.structwright.processor.analyze;

/** What annotations say about null at one place in a type. */
enum Nullness {
  UNSAID,
  NULLABLE,
  NON_NULL,
  BOTH;

  static Nullness ofAnnotation(String simpleName) {
    return switch (simpleName) {
      case "Nullable" -> NULLABLE;
      case "NonNull", "Nonnull", "NotNull" -> NON_NULL;
      default -> UNSAID;
    };
  }

  Nullness and(Nullness other) {
    return this == UNSAID ? other : other == UNSAID || other == this ? this : BOTH;
  }
}
