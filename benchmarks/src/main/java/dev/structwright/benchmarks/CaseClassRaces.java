package dev.structwright.benchmarks;

import dev.structwright.annotations.SparkSchema;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;

/** {@code Dataset.map} over cached rows, on records and on Scala's case classes. */
final class CaseClassRaces {
  @SparkSchema
  record Person(String name, String city, String email, long id, int age, double score) {}

  record Line(String sku, int qty, double price) {}

  @SparkSchema
  record Basket(long id, String owner, List<Line> lines) {}

  private CaseClassRaces() {}

  static List<Runner> flat(Lab lab) {
    Encoder<Person> encoder = CaseClassRaces_PersonSchema.encoder();
    Dataset<Row> rows =
        cached(
            lab,
            2_000_000,
            encoder,
            id ->
                new Person(
                    "Person " + id,
                    "City " + id % 100,
                    "p" + id + "@example.org",
                    id,
                    (int) (id % 90),
                    id / 7.0));
    MapFunction<Person, Person> older =
        old ->
            new Person(old.name(), old.city(), old.email(), old.id(), old.age() + 1, old.score());
    return List.of(
        Runner.running("ours", () -> rows.as(encoder).map(older, encoder)),
        Runner.running("scala", () -> CaseClasses.older(rows)));
  }

  static List<Runner> withList(Lab lab) {
    Encoder<Basket> encoder = CaseClassRaces_BasketSchema.encoder();
    Dataset<Row> rows =
        cached(
            lab,
            300_000,
            encoder,
            id ->
                new Basket(
                    id,
                    "Owner " + id,
                    IntStream.range(0, 12)
                        .mapToObj(i -> new Line("sku-" + (id + i) % 1000, i, 9.5 + i))
                        .toList()));
    MapFunction<Basket, Basket> next = old -> new Basket(old.id() + 1, old.owner(), old.lines());
    return List.of(
        Runner.running("ours", () -> rows.as(encoder).map(next, encoder)),
        Runner.running("scala", () -> CaseClasses.next(rows)));
  }

  private static <T> Dataset<Row> cached(
      Lab lab, int size, Encoder<T> encoder, MapFunction<Long, T> sample) {
    return Lab.cached(lab.spark().range(lab.size(size)).map(sample, encoder));
  }
}
