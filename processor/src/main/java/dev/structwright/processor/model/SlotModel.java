package dev.structwright.processor.model;

/** A place for a value: a component, an element or a map's value. */
public record SlotModel(ValueModel value, boolean nullable) {}
