package dev.structwright.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Finds our exception inside Spark's. A Connect server sends only its message. */
public final class Refusals {
  /** How the client reports an exception of ours from the server, or a call of raise_error. */
  private static final Pattern REPORTED =
      Pattern.compile(
          "(?s)(?:java\\.lang\\.RuntimeException: )?dev\\.structwright\\.(?<type>\\w+Exception): (?<thrown>.*)"
              + "|\\[USER_RAISED_EXCEPTION] (?<raised>.*) SQLSTATE: P0001.*");

  private static final Pattern PATH = Pattern.compile("(?s)((?:`[^`]*+`|[^\\s`])+?): (.*)");

  private static final Pattern FIRST_PROBLEM = Pattern.compile("\n - (?:the value|(\\S+)) ");

  private Refusals() {}

  /** Asserts that {@code action} is refused for the field at {@code path}. */
  public static AbstractThrowableAssert<?, StructwrightException> assertRefused(
      String path, ThrowingCallable action) {
    StructwrightException refusal = refusalOf(action);
    assertThat(refusal.path()).as(refusal.getMessage()).isEqualTo(path);
    return assertThat(refusal);
  }

  public static StructwrightException refusalOf(ThrowingCallable action) {
    Throwable thrown = catchThrowable(action);
    return refusalIn(thrown)
        .orElseThrow(
            () ->
                new AssertionError("Expected a StructwrightException, but got " + thrown, thrown));
  }

  public static Optional<StructwrightException> refusalIn(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StructwrightException refusal) {
        return Optional.of(refusal);
      }
      Matcher reported = REPORTED.matcher(String.valueOf(cause.getMessage()));
      if (Sparks.isConnect() && reported.matches()) {
        return Optional.of(rebuilt(reported, cause.getCause()));
      }
    }
    return Optional.empty();
  }

  private static StructwrightException rebuilt(Matcher reported, Throwable cause) {
    String type = reported.group("type");
    String message = reported.group(type == null ? "raised" : "thrown");
    Matcher parts = PATH.matcher(message);
    String path = parts.matches() ? parts.group(1) : "";
    if (type == null || type.equals("ValueException")) {
      return new ValueException(path, path.isEmpty() ? message : parts.group(2), cause);
    }
    if (type.equals("SchemaException")) {
      Matcher first = FIRST_PROBLEM.matcher(message);
      return new SchemaException(
          first.find() ? Objects.toString(first.group(1), "") : path, message);
    }
    return new StructwrightException(path, message, cause);
  }
}
