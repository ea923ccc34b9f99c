/**
 * Flattens, nests, explodes and selects from any DataFrame. Start at {@link
 * dev.structwright.reshape.Reshape}.
 */
@NullMarked
package dev.structwright.reshape;

import org.jspecify.annotations.NullMarked;
