package dev.structwright.internal.core.plan;

import dev.structwright.internal.encode.SlotHandle;

/** Marks the encoders that a back end makes, and tells what they encode. */
public interface Described {
  SlotHandle described();
}
