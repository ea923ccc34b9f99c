package dev.structwright.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.structwright.StructwrightException;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Finds our exception inside Spark's. */
public final class Refusals {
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
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StructwrightException refusal) {
        return refusal;
      }
    }
    throw new AssertionError("Expected a StructwrightException, but got " + thrown, thrown);
  }
}
