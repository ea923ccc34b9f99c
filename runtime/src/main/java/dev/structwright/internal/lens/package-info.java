/**
 * What lenses are made of, and what generated ones extend. Uses the lens, encode and edit packages.
 */
@NullMarked
package dev.structwright.internal.lens;

import org.jspecify.annotations.NullMarked;
