/** What a generated schema class offers, as one value. */
@NullMarked
package dev.structwright.record;

import org.jspecify.annotations.NullMarked;
