/** Field paths: their syntax, quoting and matching against names. Uses only the root package. */
@NullMarked
package dev.structwright.internal.core.path;

import org.jspecify.annotations.NullMarked;
