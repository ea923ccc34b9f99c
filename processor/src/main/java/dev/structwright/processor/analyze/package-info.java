/** Reads the compiler's view of a record into the model, and finds every problem with it. */
@NullMarked
package dev.structwright.processor.analyze;

import org.jspecify.annotations.NullMarked;
