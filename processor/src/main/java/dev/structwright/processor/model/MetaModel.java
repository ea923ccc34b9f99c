package dev.structwright.processor.model;

/** A checked {@code @Meta}. */
public sealed interface MetaModel {
  /**
   * One entry, whose value is a {@code String}, {@code Long}, {@code Double} or {@code Boolean}.
   */
  record Entry(String key, Object value) implements MetaModel {}

  /** The entries of a JSON object. */
  record Json(String text) implements MetaModel {}
}
