/** Writes a model as Java source. Uses the model and JavaPoet, and nothing of the compiler's. */
@NullMarked
package dev.structwright.processor.emit;

import org.jspecify.annotations.NullMarked;
