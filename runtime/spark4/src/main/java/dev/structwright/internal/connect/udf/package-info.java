/**
 * Sends code to a Connect server as one of Spark's own functions. The server runs it with the
 * classic back end's classes, from the jars that the client has added.
 */
@NullMarked
package dev.structwright.internal.connect.udf;

import org.jspecify.annotations.NullMarked;
