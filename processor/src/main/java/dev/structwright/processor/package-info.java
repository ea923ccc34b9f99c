/**
 * The annotation processor: it hands each record to {@code analyze}, and the model to {@code emit}.
 */
@NullMarked
package dev.structwright.processor;

import org.jspecify.annotations.NullMarked;
