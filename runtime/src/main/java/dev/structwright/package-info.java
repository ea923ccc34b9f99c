/** The exceptions that every other package throws. This package uses nothing else of ours. */
@NullMarked
package dev.structwright;

import org.jspecify.annotations.NullMarked;
