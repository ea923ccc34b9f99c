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
      record %s(int n) %s {
        static final String TEXT = "late";
        static final int TWO = 2;
        static final double HALF = 0.5;
        static final boolean YES = true;
        interface Group {}
        @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface MonotonicNonNull {}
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
        out.write(SOURCE.formatted(name, supertype(name)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }

  /** Makes the late record a case of {@code app.App.Choice}, where that exists. */
  private String supertype(String name) {
    boolean wanted = processingEnv.getElementUtils().getTypeElement("app.App.Choice") != null;
    return wanted && name.equals("Late") ? "implements App.Choice" : "";
  }
}
