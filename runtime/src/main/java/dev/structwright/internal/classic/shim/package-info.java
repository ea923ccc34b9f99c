/**
 * Hides what differs between Spark 3.5 and 4, and between their Scala versions. The classes named
 * {@code *Shim} exist once for each of the two. It uses nothing else of ours.
 */
@NullMarked
package dev.structwright.internal.classic.shim;

import org.jspecify.annotations.NullMarked;
