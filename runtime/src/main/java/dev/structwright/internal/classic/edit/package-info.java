/**
 * Gathers edits into as few expressions as it can. It uses the conform and rule packages, and those
 * below them.
 */
@NullMarked
package dev.structwright.internal.classic.edit;

import org.jspecify.annotations.NullMarked;
