/**
 * Finds the schema of files. One job surveys every value, and a second reads text files with the
 * result. It may use {@code scan} and what that uses, and only the public API uses it.
 */
@NullMarked
package dev.structwright.internal.files.infer;

import org.jspecify.annotations.NullMarked;
