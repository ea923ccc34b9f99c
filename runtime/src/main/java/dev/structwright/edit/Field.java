package dev.structwright.edit;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;

/**
 * A field as {@link Edits#modifyAll}, {@link Edits#renameAll} and {@link Edits#dropAll} show it:
 * after the edits before that call, and before those of the call itself.
 *
 * <p>The elements of an array and the values of a map have the name and the metadata of the field
 * that holds them, and a path, a type and a nullability of their own.
 *
 * @param path the path that leads to it in any other edit, such as {@code items.sku}, {@code
 *     scores[]} or <code>byRegion{}.total</code>
 * @param name the name, without its parents and without backticks
 * @param type the type
 * @param nullable whether it may be null where its parent is not
 * @param metadata the metadata
 */
public record Field(String path, String name, DataType type, boolean nullable, Metadata metadata) {}
