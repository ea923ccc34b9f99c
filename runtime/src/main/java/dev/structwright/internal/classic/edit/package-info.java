/**
 * The struct-expression core: edits at a path, and binding a value to a type by name. Uses the
 * path, shape and catalyst packages.
 */
@NullMarked
package dev.structwright.internal.classic.edit;

import org.jspecify.annotations.NullMarked;
