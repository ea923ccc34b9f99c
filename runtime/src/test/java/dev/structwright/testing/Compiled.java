package dev.structwright.testing;

import dev.structwright.record.RecordSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Sources compiled by javac with our processor, under {@code -Xlint:all -Werror}, and loaded. */
public record Compiled(Path folder, ClassLoader loader) {
  /** Takes each source by its file's name, without the extension. */
  public static Compiled of(Path folder, Map<String, String> sources) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<Path> paths = new ArrayList<>();
      for (Map.Entry<String, String> source : sources.entrySet()) {
        paths.add(
            Files.writeString(
                Files.createDirectories(folder).resolve(source.getKey() + ".java"),
                source.getValue()));
      }
      List<String> options =
          List.of(
              "-Xlint:all,-path",
              "-Werror",
              "-d",
              folder.toString(),
              "-processor",
              "dev.structwright.processor.SchemaProcessor",
              "-classpath",
              System.getProperty("java.class.path"));
      if (!javac
          .getTask(
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(paths))
          .call()) {
        throw new Failure(diagnostics.getDiagnostics());
      }
      return new Compiled(
          folder,
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, Compiled.class.getClassLoader()));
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
    TaskClassLoader.INSTANCE.with(loader, test);
  }

  /** The sources did not compile. */
  public static final class Failure extends RuntimeException {
    Failure(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
      super(diagnostics.stream().map(Object::toString).collect(Collectors.joining("\n")));
    }
  }
}
