/** Reshapings as Columns. It uses the conform and column packages. */
@NullMarked
package dev.structwright.internal.connect.reshape;

import org.jspecify.annotations.NullMarked;
