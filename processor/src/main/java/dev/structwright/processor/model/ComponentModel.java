package dev.structwright.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's component, or a sealed interface's case.
 *
 * @param name its name in Java
 * @param column its name in Spark
 */
public record ComponentModel(
    String name,
    String column,
    SlotModel slot,
    List<MetaModel> metadata,
    @Nullable FlattenModel flatten) {}
