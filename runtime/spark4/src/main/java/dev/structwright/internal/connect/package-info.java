/**
 * The back end for Spark Connect. It says each plan in Spark's own functions, so the server needs
 * nothing of ours, and the client no Catalyst.
 */
@NullMarked
package dev.structwright.internal.connect;

import org.jspecify.annotations.NullMarked;
