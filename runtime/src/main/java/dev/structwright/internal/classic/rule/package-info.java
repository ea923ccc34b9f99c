/**
 * Lets Spark's optimizer see through our checks and edits. {@link
 * dev.structwright.internal.classic.rule.Rules} lists the steps.
 */
@NullMarked
package dev.structwright.internal.classic.rule;

import org.jspecify.annotations.NullMarked;
