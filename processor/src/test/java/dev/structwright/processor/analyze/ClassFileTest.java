package dev.structwright.processor.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.processor.analyze.ComponentAnnotations.Placed;
import dev.structwright.testing.Command;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFileTest {
  private static final String SOURCE =
      """
      package a;
      import java.lang.annotation.*;
      import java.util.*;
      record R(@R.Mark Map<String, ? extends R.Outer.@R.Mark(groups = R.Outer.class, when = ElementType.FIELD) Inner[]> x, @R.Mark int other) {
        @Target(ElementType.TYPE_USE) @interface Mark { Class<?>[] groups() default {}; ElementType when() default ElementType.TYPE; }
        static class Outer { class Inner {} }
      }
      """;

  private static final List<Placed> EXPECTED =
      List.of(
          new Placed("", new Written("a.R.Mark", true, Map.of())),
          new Placed(
              "1;*[",
              new Written(
                  "a.R.Mark",
                  true,
                  Map.of(
                      "groups",
                      List.of(new Written.Symbol("a.R.Outer")),
                      "when",
                      new Written.Symbol("FIELD")))));

  @TempDir Path folder;

  private byte[] compiled() throws IOException {
    Javac javac = new Javac(folder).file("a.R", SOURCE);
    assertThat(javac.compile("-proc:none")).isEmpty();
    return Files.readAllBytes(javac.out().resolve("a/R.class"));
  }

  private static List<Placed> annotationsOfX(byte[] classFile) throws IOException {
    ComponentAnnotations x = new ComponentAnnotations();
    ClassFile.addTypeAnnotations(classFile, Map.of("x", x));
    return x.used();
  }

  @Test
  void findsEachAnnotationWithItsPlaceAndItsValues() throws IOException {
    assertThat(annotationsOfX(compiled())).containsExactlyInAnyOrderElementsOf(EXPECTED);
  }

  @Test
  void readsWhatANewerJdkWrites() throws Exception {
    String home = System.getProperty("structwright.newerJdk");
    assumeTrue(home != null, "structwright.newerJdk is not set");
    Javac javac = new Javac(folder).file("a.R", SOURCE);
    assertThat(javac.run(Path.of(home, "bin", "javac").toString(), "-proc:none"))
        .isEqualTo(new Command(0, ""));
    assertThat(annotationsOfX(Files.readAllBytes(javac.out().resolve("a/R.class"))))
        .containsExactlyInAnyOrderElementsOf(EXPECTED);
  }

  @Test
  void readsAVersionThatNoJdkHasReached() throws IOException {
    byte[] future = ByteBuffer.wrap(compiled()).putShort(6, (short) 200).array();
    assertThat(annotationsOfX(future)).containsExactlyInAnyOrderElementsOf(EXPECTED);
  }

  @Test
  void refusesAFileThatIsCutShort() throws IOException {
    byte[] start = Arrays.copyOf(compiled(), 100);
    assertThatIOException().isThrownBy(() -> annotationsOfX(start));
  }
}
