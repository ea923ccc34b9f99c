/**
 * Turns a binding, which the core has worked out and checked, into expressions. It uses the codegen
 * package.
 */
@NullMarked
package dev.structwright.internal.classic.conform;

import org.jspecify.annotations.NullMarked;
