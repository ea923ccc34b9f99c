package dev.structwright.tests.cluster;

import static dev.structwright.testing.Jars.homeOf;
import static dev.structwright.testing.Jars.jarOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Converter;
import dev.structwright.edit.Edits;
import dev.structwright.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("cluster")
class ClusterTest {
  @TempDir static Path folder;

  private static StandaloneCluster cluster;

  @BeforeAll
  static void start() throws Exception {
    cluster = new StandaloneCluster(folder.resolve("spark"));
    cluster.start();
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void runsWithOurJarsInAChildClassLoader(String serializer) throws Exception {
    Path csv =
        Files.writeString(
            folder.resolve("kits.csv"),
            "size;id;link;parts.0.name;parts.0.count;parts.1.name;parts.1.count\nS;1;urn:a;bolt;2;nut;3\nl;2;urn:b;pin;4;;\n");
    List<Path> jars =
        List.of(
            jarOf(homeOf(Edits.class), folder.resolve("runtime.jar")),
            jarOf(homeOf(Converter.class), folder.resolve("annotations.jar")));
    Command job =
        cluster.submit(
            ClusterJob.class,
            jarOf(homeOf(ClusterJob.class), folder.resolve("job.jar")),
            jars,
            "org.apache.spark.serializer." + serializer,
            csv.toString());
    List<String> expected =
        new ArrayList<>(
            List.of(
                "[Kit[id=1, size=S, link=urn:a, parts=[Part[name=bolt, count=21], Part[name=set, count=1]]],"
                    + " Kit[id=2, size=L, link=urn:b, parts=[Part[name=pin, count=41]]]]",
                "[1,S,urn:a,bolt,21,set,1]",
                "{\"p\":{\"l\":\"bolt\",\"twice\":42,\"id\":1}}",
                "{\"parts\":[{\"name\":\"bolt\",\"count\":21}]}",
                "urn"));
    if (serializer.equals("KryoSerializer")) {
      expected.add("Kit[id=2, size=L, link=urn:b, parts=[Part[name=spare, count=100]]]");
      expected.add("Kit[id=2, size=L, link=urn:b, parts=[Part[name=pin, count=41]]]");
    }
    expected.add("executor false");
    assertThat(
            job.output()
                .lines()
                .filter(line -> line.startsWith("RESULT "))
                .map(line -> line.substring("RESULT ".length())))
        .as(job.output())
        .containsExactlyElementsOf(expected);
    assertThat(job.status()).isZero();
  }
}
