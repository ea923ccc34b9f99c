/**
 * Writes a model as Java source. Uses the model and JavaPoet, and nothing that a compiler supplies.
 */
@NullMarked
package dev.structwright.processor.emit;

import org.jspecify.annotations.NullMarked;
