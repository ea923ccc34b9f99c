/** What a generated schema class offers, as one value. May use every other package. */
@NullMarked
package dev.structwright.record;

import org.jspecify.annotations.NullMarked;
