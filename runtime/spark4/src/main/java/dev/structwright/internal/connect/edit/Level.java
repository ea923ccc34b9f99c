package dev.structwright.internal.connect.edit;

import dev.structwright.PathException;
import dev.structwright.internal.connect.column.Loop;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Types;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.EditRules;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the values of one struct, or the items of one array or map, have in common.
 *
 * @param noWindow gives the refusal of a window that reads such a value, if they are in a loop
 */
record Level(Scope scope, Names names, Types types, @Nullable Supplier<PathException> noWindow) {
  /** Returns the level of the fields of {@code struct}. */
  Level inside(Value struct) {
    return new Level(scope.inside(struct), names, types, noWindow);
  }

  /** Returns the level of a loop's items, with the paths of those and of what holds them. */
  Level inside(Loop loop, String items, String container) {
    return new Level(
        loop.scope(),
        names,
        types,
        noWindow != null ? noWindow : () -> EditRules.windowInLoop(items, container));
  }

  /** Returns {@code value} as a window reads it, which Spark moves out of all that is around it. */
  Value inWindow(Value value) {
    if (noWindow != null) {
      throw noWindow.get();
    }
    return scope.outside(value);
  }
}
