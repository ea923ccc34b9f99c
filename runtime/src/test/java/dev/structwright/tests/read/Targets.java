package dev.structwright.tests.read;

import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.Target;
import java.util.List;

/** Lets tests reach the parsers without starting a job. */
final class Targets {
  private Targets() {}

  static Target of(Class<?> generated, String typeName, ReadSettings settings) {
    try {
      var instance =
          Class.forName(generated.getName() + "$" + typeName).getDeclaredField("INSTANCE");
      instance.setAccessible(true);
      return new Target(new RecordHandle((RecordType<?>) instance.get(null)), settings, List.of());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }
}
