/**
 * What lets Spark's optimizer see through our checks and edits. {@link
 * dev.structwright.internal.rule.Rules} lists the steps.
 */
@NullMarked
package dev.structwright.internal.rule;

import org.jspecify.annotations.NullMarked;
