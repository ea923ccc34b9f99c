/**
 * Presents a text file as UTF-8 bytes: it handles compression, charsets, line numbers and the split
 * into tasks. Of the reader's packages it may use only {@code files}.
 */
@NullMarked
package dev.structwright.internal.files.text;

import org.jspecify.annotations.NullMarked;
