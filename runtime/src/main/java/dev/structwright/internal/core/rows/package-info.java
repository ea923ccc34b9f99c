/**
 * A record to and from a plain {@code Row}, with the encoder's rules and refusals. It needs no
 * session, and only the classes that a Spark Connect client has.
 */
@NullMarked
package dev.structwright.internal.core.rows;

import org.jspecify.annotations.NullMarked;
