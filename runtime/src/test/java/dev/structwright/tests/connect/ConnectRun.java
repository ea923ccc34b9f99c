package dev.structwright.tests.connect;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * The tests that Maven's profile {@code connect} runs, and what their code calls.
 *
 * @param files matches the class files that the profile includes
 * @param excludedTags the tags that it leaves out
 */
record ConnectRun(Pattern files, Set<String> excludedTags) {
  private static final Pattern PROFILE =
      Pattern.compile(
          "<id>connect</id>.*?<excludedGroups>(.*?)<.*?<include>%regex\\[(.*?)]</include>",
          Pattern.DOTALL);

  static ConnectRun of(Path pom) throws IOException {
    Matcher profile = PROFILE.matcher(Files.readString(pom));
    if (!profile.find()) {
      throw new AssertionError(pom + " has no profile that matches " + PROFILE);
    }
    return new ConnectRun(
        Pattern.compile(profile.group(2)), Set.of(profile.group(1).split(",", -1)));
  }

  /** Returns the test methods and the properties that run, inherited ones included. */
  List<JavaMethod> tests(JavaClasses classes) {
    return classes.stream()
        .filter(type -> files.matcher(type.getName().replace('.', '/') + ".class").matches())
        .filter(type -> runs(type.reflect()))
        .flatMap(type -> type.getAllMethods().stream())
        .filter(method -> method.isMetaAnnotatedWith(Testable.class) && runs(method.reflect()))
        .toList();
  }

  private boolean runs(AnnotatedElement test) {
    return AnnotationSupport.findRepeatableAnnotations(test, Tag.class).stream()
        .noneMatch(tag -> excludedTags.contains(tag.value()));
  }

  /**
   * Returns what {@code tests} call or refer to, directly or by way of the classes that {@code
   * followed} accepts. To use a class is also to run its initializers.
   */
  static Set<CodeUnitAccessTarget> calls(List<JavaMethod> tests, Predicate<JavaClass> followed) {
    Set<CodeUnitAccessTarget> calls = new HashSet<>();
    Set<JavaCodeUnit> seen = new HashSet<>();
    Deque<JavaCodeUnit> waiting = new ArrayDeque<>(tests);
    tests.forEach(test -> waiting.addAll(test.getOwner().getConstructors()));
    while (!waiting.isEmpty()) {
      JavaCodeUnit code = waiting.remove();
      if (followed.test(code.getOwner()) && seen.add(code)) {
        code.getOwner().getStaticInitializer().ifPresent(waiting::add);
        Stream.concat(
                code.getCallsFromSelf().stream(), code.getCodeUnitReferencesFromSelf().stream())
            .map(access -> (CodeUnitAccessTarget) access.getTarget())
            .forEach(
                target -> {
                  calls.add(target);
                  target.resolveMember().ifPresent(waiting::add);
                });
      }
    }
    return calls;
  }
}
