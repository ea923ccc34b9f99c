package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A user's function, with the types of its arguments and of its result. */
public record Udf(List<UdfValue> parameters, UdfValue result, Body body) {
  /** The user's function, whatever its number of arguments. */
  public interface Body extends Serializable {
    @Nullable Object call(@Nullable Object[] arguments) throws Exception;
  }

  /** Returns the function as it runs: null for a primitive gives null, without a call. */
  public Body guarded() {
    int[] primitives =
        IntStream.range(0, parameters.size())
            .filter(i -> parameters.get(i).javaType().isPrimitive())
            .toArray();
    return primitives.length == 0 ? body : new Guarded(body, primitives);
  }

  /** Refuses a call with another number of arguments than the function has. */
  public static void checkCount(int parameters, int arguments) {
    if (arguments != parameters) {
      throw new SchemaException(
          "",
          "The function takes %s, but the call has %s. Give one column for each encoder; struct(...) makes a record of several."
              .formatted(parameters == 1 ? "1 argument" : parameters + " arguments", arguments));
    }
  }

  private static final class Guarded implements Body {
    private static final long serialVersionUID = 1L;

    private final Body body;
    private final int[] primitives;

    Guarded(Body body, int[] primitives) {
      this.body = body;
      this.primitives = primitives;
    }

    @Override
    public @Nullable Object call(@Nullable Object[] arguments) throws Exception {
      for (int position : primitives) {
        if (arguments[position] == null) {
          return null;
        }
      }
      return body.call(arguments);
    }
  }
}
