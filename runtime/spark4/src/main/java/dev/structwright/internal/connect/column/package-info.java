/**
 * Columns whose type and nullability are exact, and the ways to build them. It uses only the core.
 */
@NullMarked
package dev.structwright.internal.connect.column;

import org.jspecify.annotations.NullMarked;
