/**
 * Keeps what each version of a record stores as a file, and judges whether the present record reads
 * it. The core's binder pairs the names and types, and this package asks which values can arrive.
 * It uses the core and the descriptors, and needs no session.
 */
@NullMarked
package dev.structwright.internal.history;

import org.jspecify.annotations.NullMarked;
