/**
 * A user's program, written against 0.1.0. Every release since compiles it, so it can use nothing
 * newer, and it is never changed to suit a change in the library.
 *
 * <p>The package is not {@code @NullMarked}, because that would change the records' columns.
 */
package dev.structwright.compatibility.v0_1_0;
