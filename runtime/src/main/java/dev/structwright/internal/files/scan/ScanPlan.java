package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.parquet.ParquetSettings;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What tasks need to know to read the files. Equal plans give equal rows.
 *
 * @param parquet the Parquet settings, or null for a text format
 * @param keys the partition columns, on which a filter may skip files
 */
record ScanPlan(FileKind kind, Target target, @Nullable ParquetSettings parquet, List<String> keys)
    implements Serializable {}
