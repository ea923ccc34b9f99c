/**
 * JSON files. Each row's bytes are found first and parsed on their own, so a bad row spoils no
 * other.
 */
@NullMarked
package dev.structwright.internal.files.json;

import org.jspecify.annotations.NullMarked;
