/**
 * Gathers edits into one projection, and asks the server for as few types as it can. It uses the
 * conform and column packages.
 */
@NullMarked
package dev.structwright.internal.connect.edit;

import org.jspecify.annotations.NullMarked;
