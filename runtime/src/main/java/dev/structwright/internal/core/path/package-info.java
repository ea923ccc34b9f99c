/** Parses a path, and resolves it into steps. It uses only the exceptions in the root package. */
@NullMarked
package dev.structwright.internal.core.path;

import org.jspecify.annotations.NullMarked;
