/** Bindings and conversions as Columns. It uses the column package. */
@NullMarked
package dev.structwright.internal.connect.conform;

import org.jspecify.annotations.NullMarked;
