package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.testing.ClassicOnly;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.junit.jupiter.api.Test;

/** A list of records with only primitives and strings has a writer of its own. */
class ListOfRecordsTest {
  record Item(
      boolean z,
      byte b,
      short s,
      int i,
      long l,
      float f,
      double d,
      String note,
      @Required String name) {}

  @SparkSchema
  record Crate(List<Item> items, String label) {}

  private static final Encoder<Crate> ENCODER = ListOfRecordsTest_CrateSchema.encoder();

  private static Item item(int n, String note, String name) {
    return new Item(n % 2 == 0, (byte) -n, (short) -n, -n, -n, -n, -n, note, name);
  }

  private static List<InternalRow> bytes(Dataset<?> rows) {
    return rows.queryExecution().toRdd().toJavaRDD().map(InternalRow::copy).collect();
  }

  /**
   * Spark groups and joins by comparing bytes. Each row is written over what a longer one has left.
   */
  @Test
  @ClassicOnly("It reads Catalyst's rows.")
  void writesTheBytesThatSparkWrites() {
    List<Crate> crates = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int length = 80; length >= 0; length--) {
      List<Item> items = new ArrayList<>();
      List<Row> structs = new ArrayList<>();
      for (int n = 0; n < length; n++) {
        String note =
            (n + length) % 5 == 0 ? null : "x".repeat(n) + (length % 3 == 0 ? "\u00e9" : "");
        Item each = (n + length) % 7 == 0 ? null : item(n, note, "\u20ac".repeat(length % 4));
        items.add(each);
        structs.add(
            each == null
                ? null
                : row(
                    each.z(),
                    each.b(),
                    each.s(),
                    each.i(),
                    each.l(),
                    each.f(),
                    each.d(),
                    note,
                    each.name()));
      }
      crates.add(new Crate(items, "after"));
      rows.add(row(structs, "after"));
    }
    List<InternalRow> bySpark = bytes(frame(ENCODER.schema(), rows.toArray(Row[]::new)));
    everyWay(
        () -> {
          Dataset<Crate> ours = dataset(ENCODER, crates.toArray(Crate[]::new));
          assertThat(bytes(ours)).isEqualTo(bySpark);
          assertThat(ours.collectAsList()).isEqualTo(crates);
        });
  }

  @Test
  void refusesANullAndHalfASurrogatePair() {
    assertRefused(
            "items.name",
            () -> dataset(ENCODER, new Crate(List.of(item(1, "a", null)), "")).collectAsList())
        .hasMessageContaining("found null");
    assertRefused(
            "items.note",
            () -> dataset(ENCODER, new Crate(List.of(item(1, "\ud83d", "a")), "")).collectAsList())
        .hasMessageContaining("surrogate");
  }
}
