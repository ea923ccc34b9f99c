/**
 * What generated lenses extend. Released generated code names {@code Optics}, {@code Route}, {@code
 * RouteLens} and {@code RouteTraversal}, so what it names there is frozen. A write to a Dataset
 * becomes one of the core's edits.
 */
@NullMarked
package dev.structwright.internal.lens;

import org.jspecify.annotations.NullMarked;
