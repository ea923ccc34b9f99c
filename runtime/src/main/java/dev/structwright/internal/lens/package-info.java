/**
 * Holds the base classes of generated lenses. Released generated code names {@code Optics}, {@code
 * Route}, {@code RouteLens} and {@code RouteTraversal}, so the members that it uses must not
 * change. A write to a Dataset becomes one of the core's edits.
 */
@NullMarked
package dev.structwright.internal.lens;

import org.jspecify.annotations.NullMarked;
