/**
 * Encoders for Spark Connect. The client converts through plain rows. The server, to which typed
 * code sends the encoder, uses the classic back end's expressions.
 */
@NullMarked
package dev.structwright.internal.connect.encode;

import org.jspecify.annotations.NullMarked;
