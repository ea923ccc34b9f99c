package dev.structwright.internal.read.scan;

import dev.structwright.internal.read.Target;
import dev.structwright.internal.read.parquet.Layouts;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What tasks need to know to read the files. Only Parquet has {@code layouts}. */
record Plan(Kind kind, Target target, @Nullable Layouts layouts) implements Serializable {}
