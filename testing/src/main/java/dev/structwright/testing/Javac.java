package dev.structwright.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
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

/**
 * Sources in a folder, and a real compiler to run on them. Unless a test says otherwise, they see
 * the test's own class path, and Structwright's processors run.
 */
public final class Javac {
  private static final String IMPORTS =
      "import dev.structwright.annotations.*; import java.util.*; import org.jspecify.annotations.*;\n";

  /** They are given by name, because the processor's own tests depend on this module. */
  private static final String OUR_PROCESSORS =
      "dev.structwright.processor.LocalRecordProcessor,dev.structwright.processor.SchemaProcessor";

  private final Path folder;
  private final Path out;
  private final List<Path> sources = new ArrayList<>();
  private final List<Path> classPath = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>();
  private final List<String> reprocessed = new ArrayList<>();
  private boolean seesTestClassPath = true;

  public Javac(Path folder) {
    this.folder = folder;
    this.out = folder.resolve("out");
    try {
      Files.createDirectories(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Adds a source file for a qualified name. Its first line is the package and the usual imports.
   */
  public Javac source(String name, String body) {
    int dot = name.lastIndexOf('.');
    return file(name, (dot < 0 ? "" : "package " + name.substring(0, dot) + "; ") + IMPORTS + body);
  }

  /** Adds a source file for a qualified name, with exactly this text. */
  public Javac file(String name, String text) {
    Path file = folder.resolve("src").resolve(name.replace('.', '/') + ".java");
    try {
      Files.createDirectories(file.getParent());
      sources.add(Files.writeString(file, text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Adds a folder or a jar, which comes before the test's own class path. */
  public Javac library(Path classes) {
    classPath.add(classes);
    return this;
  }

  /** Lets the sources see only the JDK and the libraries that were added. */
  public Javac withoutTestClassPath() {
    seesTestClassPath = false;
    return this;
  }

  /** Adds a processor. Those that are added run in that order, in place of Structwright's. */
  public Javac processor(Processor processor) {
    processors.add(processor);
    return this;
  }

  /** Shows the processors a compiled class again, as an incremental build does. */
  public Javac reprocess(String className) {
    reprocessed.add(className);
    return this;
  }

  /** Returns the folder of the class files and the generated sources. */
  public Path out() {
    return out;
  }

  public List<Path> libraries() {
    return List.copyOf(classPath);
  }

  /** Returns the text of a generated source file. */
  public String generated(String name) throws IOException {
    return Files.readString(out.resolve(name.replace('.', '/') + ".java"));
  }

  /**
   * Compiles in this JVM with the usual warnings on, and returns every diagnostic as its file, its
   * line and its message.
   */
  public List<String> compile(String... options) {
    return diagnostics(
            Stream.concat(Stream.of("-Xlint:all,-path,-processing"), Stream.of(options))
                .toArray(String[]::new))
        .stream()
        .map(Javac::describe)
        .toList();
  }

  /** Compiles in this JVM with only the warnings that {@code options} ask for. */
  public List<Diagnostic<? extends JavaFileObject>> diagnostics(String... options) {
    List<String> all = new ArrayList<>(folders());
    all.add("-implicit:none");
    if (processors.isEmpty()) {
      all.addAll(List.of("-processor", OUR_PROCESSORS));
    }
    all.addAll(List.of(options));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              diagnostics,
              all,
              reprocessed,
              files.getJavaFileObjectsFromPaths(sources));
      if (!processors.isEmpty()) {
        task.setProcessors(processors);
      }
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return diagnostics.getDiagnostics();
  }

  /**
   * Compiles in a process of its own, which gets the folders and the sources after {@code command}.
   */
  public Command run(String... command) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(command));
    all.addAll(List.of("-encoding", "UTF-8"));
    all.addAll(folders());
    sources.forEach(source -> all.add(source.toString()));
    return Command.run(new ProcessBuilder(all));
  }

  private List<String> folders() {
    String path =
        Stream.concat(
                classPath.stream().map(Path::toString),
                // An empty class path would mean the working directory.
                Stream.of(
                    seesTestClassPath ? System.getProperty("java.class.path") : out.toString()))
            .collect(Collectors.joining(File.pathSeparator));
    return List.of("-classpath", path, "-d", out.toString(), "-s", out.toString());
  }

  private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    String file =
        diagnostic.getSource() == null
            ? ""
            : Path.of(diagnostic.getSource().getName()).getFileName().toString();
    return file + ":" + diagnostic.getLineNumber() + " " + diagnostic.getMessage(Locale.ROOT);
  }
}
