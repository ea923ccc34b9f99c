/**
 * The encoder: it reads and writes records in Spark's binary format. It uses the descriptors of
 * records, and the conform package.
 */
@NullMarked
package dev.structwright.internal.classic.encode;

import org.jspecify.annotations.NullMarked;
