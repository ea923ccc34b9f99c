package dev.structwright.internal.core.schema;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code @WhenMissing}, or a part of it, which the processor has checked.
 *
 * @param text a scalar as the JDK spells it, with Base64 for bytes. It is null for any other value.
 * @param parts a struct's fields, an array's elements, or a map's keys and values in turn. It is
 *     null for any other value.
 */
public record DefaultValue(@Nullable String text, @Nullable List<DefaultValue> parts) {

  public static final DefaultValue NULL = new DefaultValue(null, null);

  /** Takes the form in generated code: null, a string, or an array of these forms. */
  public static DefaultValue of(@Nullable Object written) {
    return written instanceof Object[] parts
        ? new DefaultValue(null, Arrays.stream(parts).map(DefaultValue::of).toList())
        : new DefaultValue((String) written, null);
  }
}
