/**
 * Typed lenses. Get one from a generated {@code FooSchema.lens()}; these interfaces are not for
 * others to implement. They use only Spark's public API.
 */
@NullMarked
package dev.structwright.lens;

import org.jspecify.annotations.NullMarked;
