package dev.structwright.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Annotated records in one run of javac. Each has eight components, and reaches a second record.
 */
final class Compilation {
  private static final String SOURCE =
      """
      import java.util.*;
      @dev.structwright.annotations.SparkSchema
      record R%d(long id, String name, java.time.LocalDate day, java.math.BigDecimal price, Optional<String> note,
          List<Part> parts, Map<String, Integer> counts, @dev.structwright.annotations.Flatten Part main) {
        record Part(String sku, int qty, double weight) {}
      }
      """;

  private final Path folder;
  private final List<Path> sources = new ArrayList<>();
  private long processorNanos;

  Compilation(Path parent, int records) {
    try {
      this.folder = Files.createTempDirectory(parent, "records");
      for (int i = 0; i < records; i++) {
        sources.add(Files.writeString(folder.resolve("R" + i + ".java"), SOURCE.formatted(i)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles the records and all that is generated for them. */
  void compile() {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> options = List.of("-d", Files.createTempDirectory(folder, "out").toString());
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      processorNanos = 0;
      task.setProcessors(List.of(new Timed()));
      if (!task.call()) {
        throw new IllegalStateException("The records did not compile");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the time that the last compilation spent inside the processor. */
  long processorNanos() {
    return processorNanos;
  }

  private final class Timed extends AbstractProcessor {
    private final javax.annotation.processing.Processor real =
        ServiceLoader.load(javax.annotation.processing.Processor.class).stream()
            .filter(provider -> provider.type().getSimpleName().equals("SchemaProcessor"))
            .findFirst()
            .orElseThrow()
            .get();

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      real.init(environment);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return real.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return real.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      long start = System.nanoTime();
      real.process(annotations, round);
      processorNanos += System.nanoTime() - start;
      return false;
    }
  }
}
