/**
 * Parses texts and JSON tokens into Catalyst's values, and assembles them into rows. Of the
 * reader's packages it may use only {@code files}.
 */
@NullMarked
package dev.structwright.internal.files.value;

import org.jspecify.annotations.NullMarked;
