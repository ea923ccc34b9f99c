/**
 * Our Catalyst expressions, and the Java code that they generate. It uses the shim package and the
 * core.
 */
@NullMarked
package dev.structwright.internal.classic.codegen;

import org.jspecify.annotations.NullMarked;
