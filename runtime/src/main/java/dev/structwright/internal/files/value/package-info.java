/**
 * Turns texts and JSON tokens into Catalyst's values, or says why they cannot be read in just one
 * way.
 */
@NullMarked
package dev.structwright.internal.files.value;

import org.jspecify.annotations.NullMarked;
