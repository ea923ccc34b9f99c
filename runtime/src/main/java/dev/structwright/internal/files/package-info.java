/**
 * What every file format shares: the settings, a segment of a file and a bad row. Above it lie, in
 * order, {@code text} and {@code value}, then the formats, then {@code scan}.
 */
@NullMarked
package dev.structwright.internal.files;

import org.jspecify.annotations.NullMarked;
