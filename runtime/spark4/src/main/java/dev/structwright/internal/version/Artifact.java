package dev.structwright.internal.version;

/** The jar that these classes are built into. */
final class Artifact {
  static final String NAME = "structwright-runtime-4_2.13";

  private Artifact() {}
}
