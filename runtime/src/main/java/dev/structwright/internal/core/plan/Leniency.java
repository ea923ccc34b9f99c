package dev.structwright.internal.core.plan;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a binding accepts beyond columns that fit.
 *
 * @param offered whether the caller has the reader's options for these, so that a refusal may name
 *     them
 * @param missingColumns whether an absent nullable field is null
 * @param narrowing the zone in which times are narrowed, or null if types may only widen
 */
public record Leniency(boolean offered, boolean missingColumns, @Nullable ZoneId narrowing) {
  public static final Leniency NONE = new Leniency(false, false, null);
}
