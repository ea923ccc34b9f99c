package dev.structwright.tests.toolchain;

import dev.structwright.processor.SchemaProcessor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The ways in which build tools stand between javac's environment and a processor. */
enum Wrapper {
  /** As Gradle does. */
  DELEGATE(Delegate::new),

  /** As IntelliJ IDEA does. */
  PROXY(real -> proxy(ProcessingEnvironment.class, (self, method, in) -> call(method, real, in))),

  /** It holds javac's environment in a class of the JDK, where reflection cannot reach it. */
  OPAQUE(
      real -> {
        AtomicReference<ProcessingEnvironment> held = new AtomicReference<>(real);
        return proxy(
            ProcessingEnvironment.class, (self, method, in) -> call(method, held.get(), in));
      });

  @SuppressWarnings("ImmutableEnumChecker") // None of the functions has state.
  private final UnaryOperator<ProcessingEnvironment> wrapper;

  Wrapper(UnaryOperator<ProcessingEnvironment> wrapper) {
    this.wrapper = wrapper;
  }

  Processor around(Processor processor) {
    return around(processor, wrapper);
  }

  /** Returns our processor behind a wrapper that shows each call of the filer to a watcher. */
  static Processor watchingTheFiler(BiConsumer<String, Object[]> watcher) {
    return around(
        new SchemaProcessor(),
        real -> {
          Filer filer =
              proxy(
                  Filer.class,
                  (self, method, in) -> {
                    watcher.accept(method.getName(), in);
                    return call(method, real.getFiler(), in);
                  });
          return proxy(
              ProcessingEnvironment.class,
              (self, method, in) ->
                  method.getName().equals("getFiler") ? filer : call(method, real, in));
        });
  }

  private static Processor around(
      Processor processor, UnaryOperator<ProcessingEnvironment> wrapper) {
    return proxy(
        Processor.class,
        (self, method, in) ->
            method.getName().equals("init")
                ? call(method, processor, wrapper.apply((ProcessingEnvironment) in[0]))
                : call(method, processor, in));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Wrapper.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Object call(Method method, Object target, Object... arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private record Delegate(ProcessingEnvironment real) implements ProcessingEnvironment {
    @Override
    public Map<String, String> getOptions() {
      return real.getOptions();
    }

    @Override
    public Messager getMessager() {
      return real.getMessager();
    }

    @Override
    public Filer getFiler() {
      return real.getFiler();
    }

    @Override
    public Elements getElementUtils() {
      return real.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return real.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return real.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return real.getLocale();
    }
  }
}
