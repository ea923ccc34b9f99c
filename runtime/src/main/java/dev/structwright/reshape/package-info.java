/**
 * Flattens, nests, explodes and selects from any DataFrame. Start at {@link
 * dev.structwright.reshape.Reshape}. Uses the edit, path and catalyst layers.
 */
@NullMarked
package dev.structwright.reshape;

import org.jspecify.annotations.NullMarked;
