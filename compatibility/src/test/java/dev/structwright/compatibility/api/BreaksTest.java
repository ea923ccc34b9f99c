package dev.structwright.compatibility.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Jars;
import dev.structwright.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javassist.NotFoundException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes a small library in one place at a time, and asks whether that breaks a promise. */
class BreaksTest {
  /**
   * Each line is a file. Lens and Accessor have namesakes on the class path of this test, as the
   * classes of a release have on that of the guard.
   */
  private static final String LIBRARY =
      """
      package dev.structwright; public final class Edits { public java.util.Set<Long> drop(java.util.List<String> paths) { return null; } public void of(dev.structwright.internal.encode.Free free) {} }
      package dev.structwright; public interface Converter { void toColumn(); }
      package dev.structwright; public final class Options { private Options(java.util.Map<Short, Short> state) {} }
      package dev.structwright; public @interface Name { String value(); }
      package dev.structwright.lens; public interface Lens { void get(); }
      package dev.structwright.internal.encode; public abstract class Value { public void nullable() {} public void shape() {} }
      package dev.structwright.internal.encode; public abstract class Type extends Value implements dev.structwright.lens.Lens { protected Type(int size) {} public void get() {} protected void write() {} }
      package dev.structwright.internal.encode; public final class Table { public static Value INT, SPARE; public static void of(Accessor accessor) {} public static void of(int unused) {} }
      package dev.structwright.internal.encode; public interface Accessor { int read(); }
      package dev.structwright.internal.encode; public class Free {}
      package dev.structwright.internal.encode; public class Spare {}
      """;

  private static final String GENERATED =
      """
      import dev.structwright.internal.encode.*; class Generated extends Type { Generated() { super(1); nullable(); Table.of(() -> 1); Object type = Table.INT; } protected void write() {} }
      """;

  @TempDir static Path folder;
  private static Build released;
  private static Links links;

  @BeforeAll
  static void release() throws IOException, NotFoundException {
    released = build(LIBRARY);
    links = Links.of(compile(GENERATED, released.jars().get(0)), released);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drop( | remove( | Edits.drop(java.util.List): METHOD_REMOVED
          List<String> | List<Integer> | Edits.drop(java.util.List): METHOD_PARAMETER_GENERICS_CHANGED
          Set<Long> | Set<Byte> | Edits.drop(java.util.List): METHOD_RETURN_TYPE_GENERICS_CHANGED
          class Edits | class Changes | Edits: CLASS_REMOVED
          public final class Edits | final class Edits | Edits: CLASS_NO_LONGER_PUBLIC
          void toColumn(); | void toColumn(); void more(); | Converter.more(): METHOD_ABSTRACT_ADDED_TO_CLASS
          String value(); | String value(); int more(); | Name.more(): METHOD_ABSTRACT_ADDED_TO_CLASS
          void nullable() | void optional() | Value.nullable(): METHOD_REMOVED
          public void nullable() | void nullable() | Value.nullable(): METHOD_LESS_ACCESSIBLE
          Value INT | Value WHOLE | Table.INT: FIELD_REMOVED
          Value INT | Object INT | Table.INT: FIELD_TYPE_CHANGED
          int size | long size | Type(int): CONSTRUCTOR_REMOVED
          protected void write | protected final void write | Type.write(): METHOD_NOW_FINAL
          int read() | long read() | Accessor.read(): METHOD_RETURN_TYPE_CHANGED
          public void shape() {} | abstract void more(); | Value.more(): METHOD_ABSTRACT_ADDED_TO_CLASS
          abstract class Type | final class Type | Type: CLASS_NOW_NOT_EXTENDABLE
          Type extends Value | Type | Type: SUPERCLASS_REMOVED
          implements dev.structwright.lens.Lens | '' | Type: INTERFACE_REMOVED
          """)
  void reportsWhatBreaksAProgram(String before, String after, String expected) throws IOException {
    assertThat(breaks(before, after)).anyMatch(line -> line.endsWith(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class Edits { | class Edits { public void more() {}
          void get(); | void get(); void shape();
          String value(); | String value(); int more() default 0;
          void toColumn(); | void toColumn(); default void more() {}
          Free | Moved
          class Spare | class Moved
          void shape() | void moved()
          SPARE | MOVED
          int unused | long unused
          Map<Short, Short> | Map<Short, Float>
          """)
  void letsTheApiGrowAndOtherInternalCodeMove(String before, String after) throws IOException {
    assertThat(breaks(before, after)).isEmpty();
  }

  private static Set<String> breaks(String before, String after) throws IOException {
    assertThat(LIBRARY).contains(before);
    return Breaks.between(released, build(LIBRARY.replace(before, after)), links);
  }

  private static Build build(String sources) throws IOException {
    Path classes = compile(sources);
    String jar = Jars.jarOf(classes, classes.resolveSibling("library.jar")).toString();
    return Build.of(jar, jar);
  }

  private static Path compile(String sources, String... libraries) throws IOException {
    Javac javac = new Javac(Files.createTempDirectory(folder, "build")).withoutTestClassPath();
    for (String library : libraries) {
      javac.library(Path.of(library));
    }
    for (String source : sources.lines().toList()) {
      javac.file(source.replaceFirst(".*?(?:class|interface) (\\w+).*", "$1"), source);
    }
    assertThat(javac.diagnostics("-proc:none")).isEmpty();
    return javac.out();
  }
}
