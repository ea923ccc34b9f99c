package dev.structwright.tests.connect;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.edit.SqlFunctions;
import dev.structwright.record.KryoRecords;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.manual.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Each public method must be called by a test that runs on Spark Connect, which shows that it works
 * there or that it refuses. This test reads only class files, so it needs no server.
 */
class SurfaceTest {
  /** Its schema class stands for all that are generated. */
  @SparkSchema
  record Any(int id) {}

  private static final Pattern API =
      Pattern.compile("dev\\.structwright\\.(record|lens|edit|reshape|read|schema)");

  /** A client never calls these. Spark makes them by name, from the settings of the server. */
  private static final Set<String> SERVER_SETTINGS =
      Set.of(SqlFunctions.class.getName(), KryoRecords.class.getName());

  /** These only compare and print. */
  private static final Pattern OF_EVERY_VALUE = Pattern.compile("equals|hashCode|toString");

  private static JavaClasses classes;
  private static ConnectRun run;

  @BeforeAll
  static void readTheClasses() throws IOException {
    classes =
        new ClassFileImporter()
            .withImportOption(
                file ->
                    !file.matches(
                        Pattern.compile(
                            ".*/structwright/(processor|shaded|internal/(?!lens)\\w+)/.*")))
            .importPackages("dev.structwright");
    run = ConnectRun.of(Repository.ROOT.resolve("runtime/spark4/pom.xml"));
  }

  @Test
  void aTestOnConnectCallsEachPublicMethod() {
    assertThat(notCalledBy(run.tests(classes)))
        .as(
            "Test that these work on Spark Connect, or that they refuse with a StructwrightException that names the nearest way")
        .isEmpty();
  }

  @Test
  void noticesAMethodThatNoTestOnConnectCalls() {
    ConnectRun ofReaders =
        new ConnectRun(Pattern.compile(".*/connect/ReadersTest.class"), Set.of());
    ConnectRun ofNothing = new ConnectRun(ofReaders.files(), Set.of("connect"));
    String csv = "dev.structwright.read.RecordReader.csv([Ljava.lang.String;)";

    assertThat(notCalledBy(ofReaders.tests(classes)))
        .contains(
            Edits.class.getName() + ".apply()", SurfaceTest_AnySchema.class.getName() + ".lens()")
        .doesNotContain(csv);
    assertThat(notCalledBy(ofNothing.tests(classes))).contains(csv);
  }

  @Test
  void listsTheTestsThatCannotApplyWithTheirReasons() throws IOException {
    Map<String, String> reasons = new TreeMap<>();
    for (JavaClass type : classes) {
      type.tryGetAnnotationOfType(ClassicOnly.class)
          .ifPresent(mark -> reasons.put(type.getSimpleName(), mark.value()));
      for (JavaMethod method : type.getMethods()) {
        method
            .tryGetAnnotationOfType(ClassicOnly.class)
            .ifPresent(
                mark -> reasons.put(type.getSimpleName() + "." + method.getName(), mark.value()));
      }
    }
    Files.write(
        Path.of("target/classic-only.txt"),
        reasons.entrySet().stream().map(test -> test.getKey() + ": " + test.getValue()).toList());

    assertThat(reasons)
        .isNotEmpty()
        .allSatisfy((test, reason) -> assertThat(reason).as(test).endsWith("."));
  }

  private static List<String> notCalledBy(List<JavaMethod> tests) {
    Set<CodeUnitAccessTarget> calls =
        ConnectRun.calls(
            tests,
            type -> isApi(type) || type.getPackageName().startsWith("dev.structwright.test"));
    return surface()
        .filter(method -> calls.stream().noneMatch(call -> reaches(call, method)))
        .map(JavaMethod::getFullName)
        .sorted()
        .toList();
  }

  private static Stream<JavaMethod> surface() {
    return Stream.concat(
            classes.stream().filter(SurfaceTest::isApi),
            Stream.of(classes.get(SurfaceTest_AnySchema.class)))
        .filter(type -> !type.isEnum() && !SERVER_SETTINGS.contains(type.getName()))
        .flatMap(type -> type.getMethods().stream())
        .filter(
            method ->
                method.getModifiers().contains(JavaModifier.PUBLIC)
                    && !method.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(method -> !OF_EVERY_VALUE.matcher(method.getName()).matches());
  }

  private static boolean isApi(JavaClass type) {
    return API.matcher(type.getPackageName()).matches();
  }

  private static boolean reaches(CodeUnitAccessTarget call, JavaMethod method) {
    JavaClass owner = method.getOwner();
    return call.getName().equals(method.getName())
        && call.getRawParameterTypes().equals(method.getRawParameterTypes())
        && (isApi(owner)
            ? call.getOwner().isAssignableTo(owner.getName())
            : isGenerated(call.getOwner()));
  }

  private static boolean isGenerated(JavaClass type) {
    return type.tryGetField("SCHEMA").isPresent() && type.getSimpleName().endsWith("Schema");
  }
}
