/**
 * Edits, bindings and reshapings as immutable data, the planners that make them, and the {@link
 * dev.structwright.internal.core.plan.Backend} that runs them. It uses the rest of the core, and
 * the descriptors of records.
 */
@NullMarked
package dev.structwright.internal.core.plan;

import org.jspecify.annotations.NullMarked;
