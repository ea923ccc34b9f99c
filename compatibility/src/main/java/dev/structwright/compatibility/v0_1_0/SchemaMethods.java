package dev.structwright.compatibility.v0_1_0;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Calls each static method of a generated class. */
final class SchemaMethods {
  private SchemaMethods() {}

  static void check(SparkSession spark, String storedCsv) {
    Expect.equal(
        "encode",
        List.of(
            "trip_id",
            "raw_url_path",
            "Driver's name",
            "start.x",
            "start.y",
            "x",
            "y",
            "stops_0_x",
            "stops_0_y",
            "stops_1_x",
            "stops_1_y",
            "title.en",
            "title.fr"),
        List.of(TripSchema.encode().fieldNames()));
    Expect.equal(
        "nested",
        List.of("trip_id", "raw_url_path", "Driver's name", "start", "end", "stops", "titles"),
        List.of(TripSchema.nested().fieldNames()));
    Expect.equal("schema", TripSchema.nested(), TripSchema.schema().nested());

    Dataset<Trip> trips = spark.createDataset(Trip.ROWS, TripSchema.encoder());
    Expect.rows("encoder", Trip.ROWS, trips);
    Dataset<Row> flat = TripSchema.asFlat(trips);
    Expect.equal("asFlat", TripSchema.encode(), flat.schema());
    Expect.rows("asNested", Trip.ROWS, TripSchema.asNested(flat));
    Expect.equal("selectNested", TripSchema.nested(), TripSchema.selectNested(flat).schema());
    Expect.rows("read", Trip.ROWS, TripSchema.read(spark).keepRejects().csv(storedCsv).rows());

    Trip edited =
        TripSchema.edit(trips)
            .set(TripSchema.lens().driver(), "Cy")
            .set(TripSchema.lens().end().x(), functions.col("start.y"))
            .modify(TripSchema.lens().tripId(), id -> id.plus(10))
            .apply()
            .first();
    Trip first = Trip.ROWS.get(0);
    Expect.equal(
        "edit",
        new Trip(
            11, "/a", "Cy", first.start(), new Trip.Point(2, 4), first.stops(), first.titles()),
        edited);
  }
}
