/**
 * Serves the Python package, which calls the public API through Py4J. It may use that API, and no
 * Java code uses it.
 */
@NullMarked
package dev.structwright.internal.classic.python;

import org.jspecify.annotations.NullMarked;
