package dev.structwright.tests.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.TableFormats;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Delta and Iceberg, on the versions of Spark that they are built for. */
@Tag("tables")
class TableFormatsTest {
  @TempDir static Path folder;
  private static SparkSession session;

  @BeforeAll
  static void start() throws ReflectiveOperationException {
    session = TableFormats.session(folder.resolve("ice"));
  }

  @Test
  void skipsDeltaFiles() {
    String path = folder.resolve("delta").toString();
    Sales.flat(session).write().format("delta").partitionBy("made_day").save(path);
    Scans.assertFiltersReach(session.read().format("delta").load(path));
    Scans.assertJoinsPrune(session.read().format("delta").load(path), folder);
    Scans.assertFiltersOfALaterVersionReach(session, "delta.`" + path + "`");
  }

  @Test
  void skipsIcebergFilesAndWritesAJoinToRequiredColumns() throws Exception {
    Sales.nested(session)
        .write()
        .format("iceberg")
        .partitionBy("made_day")
        .saveAsTable("ice.sales");
    Dataset<Row> table = session.table("ice.sales");
    Scans.assertFiltersReach(table);
    Scans.assertJoinsPrune(table, folder);
    Scans.assertFiltersOfALaterVersionReach(session, "ice.sales");
    Scans.assertSameScan(
        Sales_StrictSchema.asNested(table).select("items.quantity"),
        table.select("items.quantity"));

    session.sql(
        "create table ice.joined (id bigint not null, s struct<id: bigint not null> not null) using iceberg");
    Sales_SaleSchema.asNested(table)
        .join(session.range(3), "id")
        .selectExpr("id", "struct(id) as s")
        .writeTo("ice.joined")
        .append();
    assertThat(session.table("ice.joined").where("id = s.id").count()).isEqualTo(3);
  }
}
