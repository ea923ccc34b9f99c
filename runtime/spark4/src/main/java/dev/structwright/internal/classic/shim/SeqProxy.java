package dev.structwright.internal.classic.shim;

import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * Overrides one method of a Scala sequence, whose classes Java cannot extend. It needs no Catalyst.
 */
public final class SeqProxy {
  private SeqProxy() {}

  /**
   * Returns {@code all}, except that {@code answer} stands for its method of that name, which has
   * one parameter.
   */
  @SuppressWarnings("unchecked")
  public static <T> Seq<T> overriding(Seq<T> all, String method, UnaryOperator<Object> answer) {
    return (Seq<T>)
        Proxy.newProxyInstance(
            Seq.class.getClassLoader(),
            new Class<?>[] {Seq.class},
            new Handler(all, method, answer));
  }

  private record Handler(Seq<?> all, String name, UnaryOperator<Object> answer)
      implements InvocationHandler, Serializable {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
        throws Throwable {
      try {
        return method.getName().equals(name)
            ? answer.apply(arguments[0])
            : method.invoke(all, arguments);
      } catch (InvocationTargetException e) {
        throw Objects.requireNonNullElse(e.getCause(), e);
      }
    }
  }
}
