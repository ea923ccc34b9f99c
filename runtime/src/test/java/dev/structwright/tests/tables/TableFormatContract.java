package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.read.Checked;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.Schemas;
import dev.structwright.testing.TableFormats;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds for both Delta and Iceberg, on local folders. */
@Tag("tables")
abstract class TableFormatContract {
  record Item(String code, int qty) {}

  record Place(String city, int zip) {}

  @SparkSchema(nonNull = true)
  record Order(
      long id,
      String cust,
      List<Item> items,
      Map<String, Item> spares,
      @Nullable Place shipTo,
      @Flatten(separator = "_") Place billTo) {}

  record LaterItem(@Formerly("code") String sku, int qty) {}

  @SparkSchema(nonNull = true)
  record LaterOrder(
      long id,
      @Formerly("cust") String customer,
      List<LaterItem> items,
      Map<String, Item> spares,
      @Nullable Place shipTo,
      @Flatten(separator = "_") Place billTo,
      @WhenMissing("3") int retries) {}

  @SparkSchema(nonNull = true)
  record Event(long id, String kind, List<Integer> codes) {}

  enum Kind {
    CLICK,
    @Fallback
    OTHER
  }

  @SparkSchema(nonNull = true)
  record LaterEvent(
      long id, @Formerly("kind") Kind type, List<Integer> codes, @WhenMissing("1") int weight) {}

  @SparkSchema(nonNull = true)
  record Scalars(
      boolean on,
      byte tiny,
      short small,
      float single,
      double ratio,
      @Meta(key = "pii", value = "yes") UUID key,
      BigDecimal price,
      BigInteger large,
      LocalDate day,
      Instant moment,
      LocalDateTime local) {}

  static final RecordSchema<Order> ORDERS = TableFormatContract_OrderSchema.schema();
  static final RecordSchema<LaterOrder> LATER = TableFormatContract_LaterOrderSchema.schema();
  static final RecordSchema<Scalars> SCALARS = TableFormatContract_ScalarsSchema.schema();

  static final Scalars EXTREMES =
      new Scalars(
          true,
          Byte.MIN_VALUE,
          Short.MAX_VALUE,
          Float.NaN,
          Double.MIN_VALUE,
          new UUID(1, 2),
          new BigDecimal("-12345678901234567890.123456789012345678"),
          new BigInteger("9".repeat(38)),
          LocalDate.parse("2024-02-29"),
          Instant.parse("1969-12-31T23:59:59.999999Z"),
          LocalDateTime.parse("2024-03-31T02:30:00.000001"));

  private static final Place OSLO = new Place("Oslo", 150);
  private static final Map<String, Item> SPARES = Map.of("left", new Item("b", 1));

  @TempDir static Path folder;
  static SparkSession spark;

  private final String format;
  private final String namespace;
  private final String versionOption;

  TableFormatContract(String format, String namespace, String versionOption) {
    this.format = format;
    this.namespace = namespace;
    this.versionOption = versionOption;
  }

  /** Does what the format needs before a column can be renamed. */
  abstract void allowRenames(String table);

  /** Returns the number by which the format knows the table as it is now. */
  abstract long presentVersion(String table);

  @BeforeAll
  static void start() throws ReflectiveOperationException {
    spark = TableFormats.session(folder.resolve("ice"));
    spark.sql("create database lake location '" + folder.resolve("lake").toUri() + "'");
  }

  @AfterAll
  static void stop() {
    spark.sql("drop database lake cascade");
  }

  /** Creates a table for the record, and returns its whole name. */
  String create(String name, RecordSchema<?> schema) {
    String table = namespace + "." + name;
    spark.catalog().createTable(table, format, Schemas.forTable(schema.encode()), Map.of());
    return table;
  }

  static <T> void append(String table, RecordSchema<T> schema, List<T> records) throws Exception {
    flat(schema, records).writeTo(table).append();
  }

  private static <T> Dataset<Row> flat(RecordSchema<T> schema, List<T> records) {
    return schema.asFlat(spark.createDataset(records, schema.encoder())).coalesce(1);
  }

  static Order order(long id, String customer, @Nullable Place shipTo) {
    return new Order(id, customer, List.of(new Item("a", 2)), SPARES, shipTo, OSLO);
  }

  private static LaterOrder later(long id, String customer, @Nullable Place shipTo, int retries) {
    return new LaterOrder(
        id, customer, List.of(new LaterItem("a", 2)), SPARES, shipTo, OSLO, retries);
  }

  @Test
  void readsOldAndNewRowsAsOneDatasetAfterAMergeAndARename() throws Exception {
    String table = create("orders", ORDERS);
    append(table, ORDERS, List.of(order(1, "ann", null), order(2, "bob", null)));
    long beforeTheMerge = presentVersion(table);

    flat(ORDERS, List.of(order(2, "bo", OSLO), order(3, "cy", null)))
        .createOrReplaceTempView("changes");
    spark.sql(
        "merge into "
            + table
            + " t using changes c on t.id = c.id"
            + " when matched then update set * when not matched then insert *");
    assertThat(ORDERS.read(spark).table(table).collectAsList())
        .containsExactlyInAnyOrder(
            order(1, "ann", null), order(2, "bo", OSLO), order(3, "cy", null));
    List<LaterOrder> firstRows = List.of(later(1, "ann", null, 3), later(2, "bob", null, 3));
    assertThat(LATER.read(spark).option(versionOption, beforeTheMerge).table(table).collectAsList())
        .containsExactlyInAnyOrderElementsOf(firstRows);

    allowRenames(table);
    spark.sql("alter table " + table + " add column retries int");
    spark.sql("alter table " + table + " rename column cust to customer");
    spark.sql("alter table " + table + " rename column items.element.code to sku");
    append(table, LATER, List.of(later(4, "di", OSLO, 0)));

    Dataset<LaterOrder> all = LATER.read(spark).table(table);
    assertThat(all.schema()).isEqualTo(LATER.nested());
    assertThat(all.collectAsList())
        .containsExactlyInAnyOrder(
            later(1, "ann", null, 3),
            later(2, "bo", OSLO, 3),
            later(3, "cy", null, 3),
            later(4, "di", OSLO, 0));
    assertThat(
            all.where("retries = 3 and customer > 'b'")
                .select("id")
                .as(Encoders.LONG())
                .collectAsList())
        .as("files that lack the new column are not skipped")
        .containsExactlyInAnyOrder(2L, 3L);
    // Delta's option fails on a version from before a rename, also in plain Spark. SQL does not.
    Dataset<Row> past = spark.sql("select * from " + table + " version as of " + beforeTheMerge);
    assertThat(LATER.read(spark).from(past).collectAsList())
        .containsExactlyInAnyOrderElementsOf(firstRows);
    assertThat(refusalOf(() -> ORDERS.read(spark).table(table)))
        .hasMessageContainingAll("cust is missing", "code is missing");
  }

  @Test
  void resumesAStreamWithALaterRecordAndSetsBadRowsAside() throws Exception {
    RecordSchema<Event> events = TableFormatContract_EventSchema.schema();
    String table = create("events", events);
    // The table cannot forbid a null inside a list, so it is the reader that finds it.
    spark.sql("insert into " + table + " values (1, 'CLICK', array(7)), (2, 'CLICK', array(null))");
    assertThat(newRows(events.read(spark).stream().keepRejects().table(table).rows(), "rows"))
        .containsExactly(new Event(1, "CLICK", List.of(7)));

    spark.sql("alter table " + table + " add column weight int");
    spark.sql(
        "insert into " + table + " values (3, 'SWIPE', array(8), 5), (4, 'CLICK', array(), null)");
    Checked<LaterEvent> later =
        TableFormatContract_LaterEventSchema.read(spark).stream().keepRejects().table(table);
    assertThat(newRows(later.rows(), "rows"))
        .containsExactlyInAnyOrder(
            new LaterEvent(3, Kind.OTHER, List.of(8), 5),
            new LaterEvent(4, Kind.CLICK, List.of(), 1));
    assertThat(newRows(later.rejects().select("file", "text"), "rejects"))
        .extracting(row -> row.mkString("|"))
        .containsExactly(table + "|{\"id\":2,\"kind\":\"CLICK\",\"codes\":[null],\"weight\":null}");
  }

  /** Runs the stream from its checkpoint, and returns what has arrived since its last run. */
  private static <T> List<T> newRows(Dataset<T> stream, String checkpoint) throws Exception {
    List<T> arrived = new CopyOnWriteArrayList<>();
    VoidFunction2<Dataset<T>, Long> collect = (batch, id) -> arrived.addAll(batch.collectAsList());
    StreamingQuery query =
        stream
            .writeStream()
            .option("checkpointLocation", folder.resolve(checkpoint).toString())
            .foreachBatch(collect)
            .start();
    try {
      query.processAllAvailable();
    } finally {
      query.stop();
    }
    return arrived;
  }
}
