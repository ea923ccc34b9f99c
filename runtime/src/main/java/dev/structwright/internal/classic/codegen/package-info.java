/**
 * Our Catalyst expressions, and the bridges to Spark's internals. The classes named {@code Line*}
 * and {@code SparkLine} exist once per Spark line; nothing else differs between lines. Uses only
 * the root and path packages.
 */
@NullMarked
package dev.structwright.internal.classic.codegen;

import org.jspecify.annotations.NullMarked;
