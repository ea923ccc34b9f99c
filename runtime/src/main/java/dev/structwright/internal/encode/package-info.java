/**
 * Describes a record to the runtime. Released generated code names these classes, so what it names
 * is frozen: the release guard fails if that changes. They use only the core's path and schema
 * packages, and load without Catalyst.
 */
@NullMarked
package dev.structwright.internal.encode;

import org.jspecify.annotations.NullMarked;
