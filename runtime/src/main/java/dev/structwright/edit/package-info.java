/**
 * Exact edits of nested columns on any DataFrame: {@link dev.structwright.edit.Edits} for many at
 * once, {@link dev.structwright.edit.Structs} for one struct column, and {@link
 * dev.structwright.edit.PathLens} for one path.
 */
@NullMarked
package dev.structwright.edit;

import org.jspecify.annotations.NullMarked;
