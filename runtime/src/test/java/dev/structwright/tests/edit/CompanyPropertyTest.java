package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Sparks.interpreted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.tests.edit.CompanyModel.Kind;
import dev.structwright.tests.edit.CompanyModel.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.io.FileUtils;

/** Random edits among Spark's own operators, over Parquet files. A failure shrinks to few steps. */
class CompanyPropertyTest {
  @Property(seed = "1")
  void editsAmongOperatorsAgreeWithAPlainModel(
      @ForAll @IntRange(max = 10_000) int table, @ForAll("steps") List<Step> steps)
      throws IOException {
    Path folder = Files.createTempDirectory("company");
    try (CompanyModel model = new CompanyModel(table, folder)) {
      steps.forEach(model::take);
      assertThat(model.actual().schema().catalogString())
          .isEqualTo(model.expected().schema().catalogString());
      assertThat(texts(model.actual()))
          .containsExactlyInAnyOrderElementsOf(texts(model.expected()));
      // Picking fields makes the optimizer take the edits apart, and prune the files.
      String[] picked = {"id", model.aPath() + " as a", model.aPath() + " as b"};
      Runnable picks =
          () ->
              assertThat(texts(model.actual().selectExpr(picked)))
                  .containsExactlyInAnyOrderElementsOf(texts(model.expected().selectExpr(picked)));
      if (table % 2 == 0) {
        picks.run();
      } else {
        interpreted(picks);
      }
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Kind> kinds =
        Arbitraries.oneOf(Arbitraries.of(Kind.EDIT, Kind.EDITS), Arbitraries.of(Kind.class));
    return Combinators.combine(kinds, Arbitraries.integers().between(0, 10_000))
        .as(Step::new)
        .list()
        .ofMaxSize(8)
        .withSizeDistribution(RandomDistribution.uniform());
  }
}
