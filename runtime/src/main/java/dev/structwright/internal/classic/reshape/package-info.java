/** Turns a reshaping into projections. It uses the edit package, and those below it. */
@NullMarked
package dev.structwright.internal.classic.reshape;

import org.jspecify.annotations.NullMarked;
