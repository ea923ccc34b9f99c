package dev.structwright.tests.toolchain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Writes {@code app.Late} in the second round, so that it appears in the third. */
public final class LateWriter extends AbstractProcessor {
  private static final String SOURCE =
      """
      package app;
      record %s(int n) {
        static final String TEXT = "late";
        static final int TWO = 2;
        static final double HALF = 0.5;
        static final boolean YES = true;
        interface Group {}
        @interface Nullable {}
      }
      """;

  private final Iterator<String> names = List.of("Early", "Late").iterator();

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latest();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (names.hasNext()) {
      String name = names.next();
      try (Writer out = processingEnv.getFiler().createSourceFile("app." + name).openWriter()) {
        out.write(SOURCE.formatted(name));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
