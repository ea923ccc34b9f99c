package dev.structwright.processor.analyze;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Finds a compiler's own environment behind a build tool's wrappers, because javac gives its syntax
 * trees for no other. Gradle wraps it in a delegating class and IntelliJ IDEA in a proxy, and
 * neither has a method that returns it, so their fields are searched, nearest first.
 */
final class WrappedEnvironment {
  private static final int MOST_OBJECTS = 1_000;

  private WrappedEnvironment() {}

  /** Returns the compiler's environment, or the given one if that cannot be found. */
  static ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Queue<Object> queue = new ArrayDeque<>(List.of(environment));
    while (!queue.isEmpty() && seen.size() < MOST_OBJECTS) {
      Object next = queue.remove();
      if (next instanceof ProcessingEnvironment found && belongsToACompiler(found)) {
        return found;
      }
      if (seen.add(next)) {
        for (Object held : heldBy(next)) {
          if (held != null) {
            queue.add(held);
          }
        }
      }
    }
    return environment;
  }

  private static boolean belongsToACompiler(ProcessingEnvironment environment) {
    String name = environment.getClass().getName();
    return name.startsWith("com.sun.tools.javac.") || name.startsWith("org.eclipse.jdt.");
  }

  private static List<@Nullable Object> heldBy(Object holder) {
    List<@Nullable Object> held = new ArrayList<>();
    if (holder instanceof Object[] items) {
      held.addAll(Arrays.asList(items));
    } else if (Proxy.isProxyClass(holder.getClass())) {
      held.add(Proxy.getInvocationHandler(holder));
    } else {
      for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
        addFields(holder, type, held);
      }
    }
    return held;
  }

  private static void addFields(Object holder, Class<?> type, List<@Nullable Object> held) {
    try {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !field.getType().isPrimitive()
            && field.trySetAccessible()) {
          held.add(field.get(holder));
        }
      }
    } catch (IllegalAccessException | SecurityException | LinkageError e) {
      // The environment may still be found through another object.
    }
  }
}
