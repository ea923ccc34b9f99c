/** What the analysis found, as plain values that hold nothing of the compiler's. */
@NullMarked
package dev.structwright.processor.model;

import org.jspecify.annotations.NullMarked;
