/** Flat columns to nested ones and back. Uses the edit package and those below it. */
@NullMarked
package dev.structwright.internal.classic.reshape;

import org.jspecify.annotations.NullMarked;
