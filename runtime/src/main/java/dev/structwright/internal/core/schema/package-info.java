/**
 * A schema together with the way its fields spread over flat columns. Both the nested and the flat
 * schema derive from it. Uses only Spark's types and the path package.
 */
@NullMarked
package dev.structwright.internal.core.schema;

import org.jspecify.annotations.NullMarked;
