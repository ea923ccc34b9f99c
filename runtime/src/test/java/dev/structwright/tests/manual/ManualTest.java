package dev.structwright.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?:<!-- from: (\\S+) -->\n)?```(?:java|xml)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(Repository.ROOT.resolve("README.md")), Repository.files("docs", ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void showsOnlyCodeThatIsCompiled(Path page) throws IOException {
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      assertThat(block.group(1)).as("the source of:%n%s", block.group(2)).isNotNull();
      String source =
          Files.readString(Repository.ROOT.resolve(block.group(1))).replaceAll("\\s", "");
      List<String> parts =
          Pattern.compile("// \\.\\.\\.|<!-- \\.\\.\\. -->")
              .splitAsStream(block.group(2))
              .map(part -> part.replaceAll("\\s", ""))
              .toList();
      assertThat(source).as("%s", page).containsSubsequence(parts);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksOnlyToFilesThatExist(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void explainsEveryDiagnostic() throws IOException {
    assertThat(Files.readString(Repository.ROOT.resolve("docs/diagnostics.md")))
        .contains(
            Arrays.stream(dev.structwright.processor.analyze.Tag.values())
                .map(tag -> "`" + tag.id().replace("structwright:", "") + "`")
                .toList());
  }
}
