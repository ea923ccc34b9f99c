package dev.structwright.internal.core.schema;

import java.util.List;

/**
 * How a field becomes flat columns.
 *
 * @param prefix what every column's name starts with, its separator included
 * @param separator what follows an index or a key, before a record's own fields
 * @param slots the indexes of an array or the keys of a map that have columns; none for a struct
 */
public record Spread(String prefix, String separator, List<String> slots) {}
