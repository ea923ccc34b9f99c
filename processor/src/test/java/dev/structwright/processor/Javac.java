package dev.structwright.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;

/** Compiles snippets with real javac and our processors. */
final class Javac {
  /** One line, so that a snippet's first line is line 1. */
  static final String IMPORTS =
      "import dev.structwright.annotations.*; import java.util.*; import java.math.*; ";

  private Javac() {}

  /** Runs the processors on one file in the package {@code shop}. */
  static Compilation process(String source) {
    return process(
        JavaFileObjects.forSourceString("shop.Source", "package shop; " + IMPORTS + source));
  }

  static Compilation process(JavaFileObject... files) {
    return Compiler.javac()
        .withProcessors(new LocalRecordProcessor(), new SchemaProcessor())
        .withOptions("-proc:only")
        .compile(files);
  }

  /** Returns each error as its line and its message. */
  static List<String> errors(Compilation compilation) {
    return compilation.errors().stream()
        .map(error -> error.getLineNumber() + " " + error.getMessage(Locale.ROOT))
        .toList();
  }
}
