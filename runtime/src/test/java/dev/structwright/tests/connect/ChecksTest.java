package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.fieldsReadBy;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.planOf;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ConnectOnly;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * On Connect a check is made of Spark's own functions, and no rule of ours keeps it in its place.
 */
@ConnectOnly
class ChecksTest {
  private static final StructType TARGET =
      StructType.fromDDL(
          "id bigint not null, note string, s struct<x: int not null, big: string> not null");

  @TempDir Path folder;

  private Dataset<Row> stored() {
    return throughParquet(
        json(
            "id bigint, note string, s struct<x: int, big: string>",
            "{'id':1,'note':'good','s':{'x':5}}",
            "{'id':2,'note':'bad','s':{}}"),
        folder);
  }

  @Test
  void aCheckedQueryReadsOnlyTheFieldsThatItNeeds() {
    Dataset<Row> checked = Reshape.conform(stored(), TARGET);
    assertThat(fieldsReadBy(checked.select("id"))).isEqualTo("struct<id:bigint>");
    assertThat(fieldsReadBy(checked.select("s.x"))).isEqualTo("struct<s:struct<x:int>>");
  }

  @Test
  void aFilterIsPushedDownIfItComesFirstOrItsColumnHasNoCheck() {
    Dataset<Row> before = Reshape.conform(stored().where("id = 1"), TARGET);
    Dataset<Row> after = Reshape.conform(stored(), TARGET).where("note = 'good'");
    assertThat(planOf(before)).contains("EqualTo(id,1)");
    assertThat(planOf(after)).contains("EqualTo(note,good)");
    assertThat(texts(before)).isEqualTo(texts(after)).hasSize(1);
  }

  @Test
  void aLaterFilterOnACheckedColumnSeesTheCheck() {
    assertRefused("s.x", () -> Reshape.conform(stored(), TARGET).where("s.x = 5").collect());
  }
}
