package dev.structwright.internal.classic.edit;

import dev.structwright.ValueException;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.core.path.Names;
import java.util.List;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Passes text through if it names one of an enum's constants. */
record OneOf(List<String> constants, String path) implements Operation.Check {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    if (arguments[0] instanceof UTF8String name && !constants.contains(name.toString())) {
      throw new ValueException(
          path,
          "'%s' is not a constant of the enum. Write one of: %s."
              .formatted(name, Names.list(name.toString(), constants)));
    }
    return arguments[0];
  }

  @Override
  public String name() {
    return "one_of";
  }
}
