/**
 * Makes the outline, the web page, the differences and the Java source of a schema. It uses only
 * the core, and needs no session.
 */
@NullMarked
package dev.structwright.internal.inspect;

import org.jspecify.annotations.NullMarked;
