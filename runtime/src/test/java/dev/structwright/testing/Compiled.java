package dev.structwright.testing;

import dev.structwright.processor.SchemaProcessor;
import dev.structwright.record.RecordSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Sources compiled by javac with our processor, under {@code -Xlint:all -Werror}, and loaded. */
public record Compiled(URLClassLoader loader) {
  /** Takes each source by its file's name, without the extension. */
  public static Compiled of(Path folder, Map<String, String> sources) {
    return of(folder, sources, "-Xlint:all,-path");
  }

  /** The same, for sources with another library's annotations, which no processor claims. */
  public static Compiled withUnclaimed(Path folder, Map<String, String> sources) {
    return of(folder, sources, "-Xlint:all,-path,-processing");
  }

  private static Compiled of(Path folder, Map<String, String> sources, String lint) {
    Javac javac = new Javac(folder).processor(new SchemaProcessor());
    sources.forEach(javac::file);
    List<Diagnostic<? extends JavaFileObject>> diagnostics = javac.diagnostics(lint, "-Werror");
    if (diagnostics.stream().anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR)) {
      throw new Failure(diagnostics);
    }
    return load(javac);
  }

  /** Loads what {@code javac} has compiled, and its libraries. */
  public static Compiled load(Javac javac) {
    try {
      List<URL> urls = new ArrayList<>(List.of(javac.out().toUri().toURL()));
      for (Path library : javac.libraries()) {
        urls.add(library.toUri().toURL());
      }
      return new Compiled(
          new URLClassLoader(urls.toArray(URL[]::new), Compiled.class.getClassLoader()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what the generated class of that name gives from {@code schema()}. */
  @SuppressWarnings("unchecked")
  public RecordSchema<Object> schema(String schemaClass) {
    return (RecordSchema<Object>) call(schemaClass, "schema");
  }

  /** Calls a static method without parameters. */
  public Object call(String className, String method) {
    try {
      var found = loader.loadClass(className).getDeclaredMethod(method);
      found.setAccessible(true);
      return found.invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className + "." + method, e);
    }
  }

  /** Runs {@code test} where Spark's tasks can load these classes, as they would from a jar. */
  public void run(Runnable test) {
    if (Sparks.isConnect()) {
      for (URL classes : loader.getURLs()) {
        ConnectServer.send(Sparks.spark(), Path.of(URI.create(classes.toString())));
      }
    }
    TaskClassLoader.INSTANCE.with(loader, test);
  }

  /** The sources did not compile. */
  public static final class Failure extends RuntimeException {
    Failure(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
      super(diagnostics.stream().map(Object::toString).collect(Collectors.joining("\n")));
    }
  }
}
