/** Field paths: their syntax, quoting and matching against names. Uses only the root package. */
@NullMarked
package dev.structwright.internal.path;

import org.jspecify.annotations.NullMarked;
