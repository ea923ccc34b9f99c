package dev.structwright.tests.toolchain;

import dev.structwright.processor.LocalRecordProcessor;
import dev.structwright.processor.SchemaProcessor;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.Command;
import dev.structwright.testing.Compiled;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac on a folder of sources, with the processors that a user's build would find. */
final class Build {
  static final String IMPORTS =
      "import dev.structwright.annotations.*; import java.util.*; import org.jspecify.annotations.*;\n";

  final Path out;
  final List<Path> classPath = new ArrayList<>();
  final List<Processor> processors = new ArrayList<>();

  /** Compiled classes that the processors are to see again, as in an incremental build. */
  final List<String> reprocessed = new ArrayList<>();

  private final Path folder;
  private final List<Path> sources = new ArrayList<>();

  Build(Path folder) throws IOException {
    this.folder = folder;
    this.out = Files.createDirectories(folder.resolve("out"));
  }

  /** Adds a source file for a qualified name. It gets its package line and the usual imports. */
  Build source(String name, String body) throws IOException {
    int dot = name.lastIndexOf('.');
    return file(name, (dot < 0 ? "" : "package " + name.substring(0, dot) + "; ") + IMPORTS + body);
  }

  Build file(String name, String text) throws IOException {
    Path file = folder.resolve("src").resolve(name.replace('.', '/') + ".java");
    Files.createDirectories(file.getParent());
    sources.add(Files.writeString(file, text));
    return this;
  }

  String classPath() {
    return Stream.concat(
            classPath.stream().map(Path::toString),
            Stream.of(System.getProperty("java.class.path")))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Compiles in this JVM, and returns every diagnostic as its file, its line and its message. */
  List<String> javac(String... options) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> all =
          new ArrayList<>(
              List.of(
                  "-Xlint:all,-path,-processing",
                  "-implicit:none",
                  "-d",
                  out.toString(),
                  "-classpath",
                  classPath()));
      all.addAll(List.of(options));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              diagnostics,
              all,
              reprocessed,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(
          processors.isEmpty()
              ? List.of(new LocalRecordProcessor(), new SchemaProcessor())
              : processors);
      task.call();
    }
    return diagnostics.getDiagnostics().stream().map(Build::describe).toList();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    String file =
        diagnostic.getSource() == null
            ? ""
            : Path.of(diagnostic.getSource().getName()).getFileName().toString();
    return file + ":" + diagnostic.getLineNumber() + " " + diagnostic.getMessage(Locale.ROOT);
  }

  /**
   * Compiles with a compiler of its own, which gets the folders and the sources after {@code
   * command}.
   */
  Command run(String... command) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(command));
    all.addAll(
        List.of(
            "-encoding",
            "UTF-8",
            "-classpath",
            classPath(),
            "-d",
            out.toString(),
            "-s",
            out.toString()));
    sources.forEach(source -> all.add(source.toString()));
    return Command.run(new ProcessBuilder(all));
  }

  String generated(String name) throws IOException {
    return Files.readString(out.resolve(name.replace('.', '/') + ".java"));
  }

  RecordSchema<Object> schema(String name) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(out.toUri().toURL()));
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new Compiled(
            out, new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader()))
        .schema(name);
  }
}
