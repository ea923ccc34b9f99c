/**
 * Serves the calls that have no session where the class path has both classic Spark and the Connect
 * client, as every distribution of Spark 4 does. It uses both back ends.
 */
@NullMarked
package dev.structwright.internal.either;

import org.jspecify.annotations.NullMarked;
