package dev.structwright.processor.model;

/**
 * A name that Jackson has for a component.
 *
 * @param component the component's record and label, which tells equal names of two components
 *     apart
 * @param primary whether it is from {@code JsonProperty}, and not from {@code JsonAlias}
 */
public record AliasModel(String component, String name, boolean primary) {}
