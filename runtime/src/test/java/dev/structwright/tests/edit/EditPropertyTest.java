package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Sparks.interpreted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.edit.Edits;
import dev.structwright.internal.core.path.FieldPath;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

class EditPropertyTest {
  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void randomEditsAgreeWithAPlainModel(@ForAll long seed) {
    Random random = new Random(seed);
    EditModel model = new EditModel(random);
    Edits edits = Edits.of(frame(model.schema, model.rows.toArray(Row[]::new)));
    for (int i = random.nextInt(15); i >= 0; i--) {
      edits = model.edit(edits);
    }
    Edits all = edits;
    Dataset<Row> expected = frame(model.schema, model.rows.toArray(Row[]::new));
    String[] picked = innerFields(model.schema);
    assertThat(all.apply().schema().json()).isEqualTo(model.schema.json());
    interpreted(() -> assertThat(all.apply().collectAsList()).isEqualTo(expected.collectAsList()));
    assertThat(all.apply().selectExpr(picked).collectAsList())
        .isEqualTo(expected.selectExpr(picked).collectAsList());
  }

  /** Selecting fields makes the optimizer take the edits apart. */
  private static String[] innerFields(StructType schema) {
    return Arrays.stream(schema.fields())
        .map(
            field ->
                "`"
                    + field.name().replace("`", "``")
                    + "`"
                    + (field.dataType() instanceof StructType ? ".*" : ""))
        .toArray(String[]::new);
  }

  @Property(tries = 20_000, seed = "1")
  void aPathPrintsBackToItselfOrIsRefused(@ForAll("pathLike") String text) {
    FieldPath path;
    try {
      path = FieldPath.parse(text);
    } catch (PathException e) {
      assertThat(e).hasMessageContaining("position");
      return;
    }
    assertThat(FieldPath.parse(path.toString())).isEqualTo(path);
    if (!text.contains("`") && !text.matches("(?s).*\\[0\\d.*")) {
      assertThat(path).hasToString(text);
    }
  }

  @Provide
  Arbitrary<String> pathLike() {
    Arbitrary<String> piece =
        Arbitraries.of(
            "a",
            "b",
            ".",
            ".",
            "`",
            "``",
            "[",
            "]",
            "[]",
            "[0]",
            "{}",
            "{",
            "}",
            "0",
            "99999999999",
            "-",
            " ",
            "\n",
            "é",
            "\ud800");
    return Arbitraries.oneOf(
        piece.list().ofMaxSize(8).map(pieces -> String.join("", pieces)),
        Arbitraries.strings().ofMaxLength(6));
  }
}
