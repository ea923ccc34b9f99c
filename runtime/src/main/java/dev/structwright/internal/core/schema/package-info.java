/**
 * What is known of types: the visitor, the matcher, the type table, safe widening, the limits, and
 * the flat layout of a record. It uses the path package.
 */
@NullMarked
package dev.structwright.internal.core.schema;

import org.jspecify.annotations.NullMarked;
