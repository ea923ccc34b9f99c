/**
 * Shows and compares schemas, and turns them into records. Start at {@link
 * dev.structwright.schema.Schemas}. {@link dev.structwright.schema.SchemaHistory} guards a record
 * that changes. Needs no Spark session.
 */
@NullMarked
package dev.structwright.schema;

import org.jspecify.annotations.NullMarked;
