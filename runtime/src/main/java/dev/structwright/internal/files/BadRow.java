package dev.structwright.internal.files;

import dev.structwright.StructwrightException;
import org.jspecify.annotations.Nullable;

/** Says why a row cannot become a record. It has no stack trace, as there may be millions. */
public final class BadRow extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SHOWN = 200;

  private final String column;
  private final @Nullable String value;

  /** Creates a fault of the whole row. */
  public BadRow(String reason) {
    this("", null, reason);
  }

  public BadRow(String column, @Nullable String value, String reason) {
    this(column, value, reason, null);
  }

  private BadRow(String column, @Nullable String value, String reason, @Nullable Throwable cause) {
    super(reason, cause, false, false);
    this.column = column;
    this.value = value;
  }

  /** Converts an exception from decoding or nesting, and drops the path from its message. */
  public static BadRow of(StructwrightException refusal, @Nullable String value) {
    String message = String.valueOf(refusal.getMessage());
    String prefix = refusal.path() + ": ";
    String reason = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
    return new BadRow(refusal.path(), value, reason, refusal.getCause());
  }

  /** Returns {@code text} in quotes, cut short if it is long. */
  public static String show(String text) {
    return text.codePointCount(0, text.length()) <= MOST_SHOWN
        ? "'" + text + "'"
        : "'" + text.substring(0, text.offsetByCodePoints(0, MOST_SHOWN)) + "...'";
  }

  /** Returns the same fault with another column and value. */
  public BadRow at(String column, @Nullable String value) {
    return new BadRow(column, value, reason(), getCause());
  }

  public String column() {
    return column;
  }

  public @Nullable String value() {
    return value;
  }

  /** Returns the reason, and then where the row is. */
  public String reasonIn(String file, @Nullable Long line) {
    return reason() + "\nIn " + file + (line == null ? "" : ", line " + line);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
