/**
 * Exact edits of nested columns on any DataFrame: {@link dev.structwright.edit.Edits} for many at
 * once, {@link dev.structwright.edit.Structs} for one struct column, and {@link
 * dev.structwright.edit.PathLens} for one path. Uses only the internal edit package and those below
 * it.
 */
@NullMarked
package dev.structwright.edit;

import org.jspecify.annotations.NullMarked;
