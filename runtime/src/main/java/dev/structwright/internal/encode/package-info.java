/**
 * Records to rows and back: the type table and the encoder. Uses the edit package and those below
 * it.
 */
@NullMarked
package dev.structwright.internal.encode;

import org.jspecify.annotations.NullMarked;
