/** Small programs on embedded Spark. Run one with {@code mvn -q compile -Dsample=Weather}. */
@NullMarked
package dev.structwright.samples;

import org.jspecify.annotations.NullMarked;
