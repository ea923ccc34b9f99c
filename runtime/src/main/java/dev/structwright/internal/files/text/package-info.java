/** A text file as UTF-8 bytes: compression, charsets, line numbers, and which rows a task owns. */
@NullMarked
package dev.structwright.internal.files.text;

import org.jspecify.annotations.NullMarked;
