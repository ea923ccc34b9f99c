/**
 * Reads JSON files. Each row is found first and parsed alone, so that a bad row spoils no other. It
 * may use {@code files}, {@code text} and {@code value}, but no other format.
 */
@NullMarked
package dev.structwright.internal.files.json;

import org.jspecify.annotations.NullMarked;
