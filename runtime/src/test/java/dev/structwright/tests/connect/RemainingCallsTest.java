package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.edit.Field;
import dev.structwright.lens.Traversal;
import dev.structwright.read.RecordReader;
import dev.structwright.schema.SchemaDiff;
import dev.structwright.schema.SchemaDiff.Change;
import dev.structwright.schema.Schemas;
import dev.structwright.testing.ConnectOnly;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public methods that {@link SurfaceTest} finds in no other test on Connect. */
@ConnectOnly
class RemainingCallsTest {
  @SparkSchema
  record Shop(List<Shelf> shelves) {}

  @SparkSchema
  record Shelf(Map<String, Integer> stock) {}

  @SparkSchema
  record Visit(LocalDate day, Instant time) {}

  private static Shop shop(int bolts, int nuts) {
    return new Shop(List.of(new Shelf(Map.of("bolt", bolts, "nut", nuts))));
  }

  @Test
  void traversalsStepIntoMapsAndCompose() {
    Dataset<Shop> shops = dataset(RemainingCallsTest_ShopSchema.encoder(), shop(1, 2));
    var shelves = RemainingCallsTest_ShopSchema.lens().shelves().each();
    Traversal<Shop, Integer> composed =
        shelves.andThen(RemainingCallsTest_ShelfSchema.lens().stock().values());

    assertThat(shelves.stock().key("nut").set(shops, 7).first()).isEqualTo(shop(1, 7));
    assertThat(shelves.stock().values().set(shops, 0).first()).isEqualTo(shop(0, 0));
    assertThat(composed.modify(shops, n -> n.plus(1)).first()).isEqualTo(shop(2, 3));
  }

  @Test
  void aBulkEditSeesNullability() {
    Dataset<Row> rows = frame("s struct<a: int not null, b: int> not null");

    assertThat(Edits.of(rows).dropAll(Field::nullable).apply().schema())
        .isEqualTo(StructType.fromDDL("s struct<a: int not null> not null"));
  }

  @Test
  void theSchemaToolsTakeASchemaFromTheServer() {
    StructType before = frame("id int not null").schema();
    SchemaDiff diff = Schemas.diff(before, frame("id bigint not null").schema());

    assertThat(List.of(Schemas.outline(before), Schemas.outline(before, true)))
        .allMatch(text -> text.contains("id"));
    assertThat(Schemas.forTable(before)).isEqualTo(before);
    assertThat(diff.isBackwardCompatible()).isTrue();
    assertThat(diff.changes())
        .extracting(
            Change::path, Change::kind, Change::before, Change::after, Change::backwardCompatible)
        .containsExactly(tuple("id", SchemaDiff.Kind.TYPE, "integer", "long", true));
  }

  @Test
  void theReadersOptionsReachTheServerWithMessages() {
    RecordReader<Visit> reader =
        RemainingCallsTest_VisitSchema.read(spark())
            .dateFormat("d.M.yyyy")
            .timestampFormat("d.M.yyyy HH:mm")
            .options(Map.of("timeZone", "+01:00"));
    Dataset<Row> messages =
        frame("body string", row("{\"day\": \"1.3.2026\", \"time\": \"1.3.2026 12:00\"}"));

    assertThat(reader.parseJson(messages, "body").first())
        .isEqualTo(new Visit(LocalDate.of(2026, 3, 1), Instant.parse("2026-03-01T11:00:00Z")));
  }

  @Test
  void theOptionsOfTextFilesEndInTheRefusalOfTheirReader(@TempDir Path folder) {
    RecordReader<Visit> reader =
        RemainingCallsTest_VisitSchema.read(spark())
            .delimiter(';')
            .decimalComma()
            .decimalPoint()
            .allowEmptyFiles()
            .allowTotalsRow()
            .option("header", true)
            .option("maxFilesPerTrigger", 1);

    assertThat(refusalOf(() -> reader.csv(folder.toString()))).hasMessageContaining("from(...)");
  }
}
