/**
 * What all file formats share: settings, file segments, row sources and bad rows. This package may
 * use the runtime's other internal packages, but none of its own subpackages.
 */
@NullMarked
package dev.structwright.internal.files;

import org.jspecify.annotations.NullMarked;
