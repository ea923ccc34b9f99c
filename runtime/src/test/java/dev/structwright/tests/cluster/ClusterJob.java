package dev.structwright.tests.cluster;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.upper;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.record.Udfs;
import java.net.URI;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.ReduceFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import scala.Tuple2;

/** The application that {@link ClusterTest} submits. It prints what it finds. */
public final class ClusterJob {
  enum Size {
    S,
    L
  }

  /** Not serializable, as a converter need not be. */
  static final class Link implements Converter<URI, String> {
    @Override
    public String toColumn(URI value) {
      return value.toString();
    }

    @Override
    public URI fromColumn(String column) {
      return URI.create(column);
    }
  }

  record Part(String name, int count) {}

  @SparkSchema
  record Kit(
      long id, Size size, @Convert(Link.class) URI link, @Flatten(times = 2) List<Part> parts) {}

  private ClusterJob() {}

  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      var count = ClusterJob_KitSchema.lens().parts().each().count();
      Encoder<Kit> encoder = ClusterJob_KitSchema.encoder();
      Dataset<Kit> kits =
          ClusterJob_KitSchema.edit(ClusterJob_KitSchema.read(spark).csv(args[0]))
              .modify(count, n -> n.multiply(10))
              .set(ClusterJob_KitSchema.lens().size(), upper(col("size")))
              .set(ClusterJob_KitSchema.lens().parts().at(1), new Part("set", 0))
              .apply()
              .repartition(2)
              .map((MapFunction<Kit, Kit>) kit -> count.modify(kit, n -> n + 1), encoder)
              .groupByKey((MapFunction<Kit, Long>) Kit::id, Encoders.LONG())
              .reduceGroups((ReduceFunction<Kit>) (first, second) -> first)
              .map((MapFunction<Tuple2<Long, Kit>, Kit>) Tuple2::_2, encoder)
              .orderBy("id")
              .cache();
      print(kits.collectAsList());
      print(ClusterJob_KitSchema.asFlat(kits).first());
      Edits.of(kits)
          .rename("parts.name", "label")
          .withField("parts.twice", part -> part.getField("count").multiply(2))
          .apply()
          .createOrReplaceTempView("kits");
      print(
          spark
              .sql(
                  "select add_fields(drop_fields(rename_fields(parts[0], 'label', 'l'), 'count'), 'id', id) as p from kits")
              .toJSON()
              .first());
      UserDefinedFunction cut =
          Udfs.of(
              encoder,
              encoder,
              kit -> new Kit(kit.id(), kit.size(), kit.link(), kit.parts().subList(0, 1)));
      Column whole = ClusterJob_KitSchema.lens().toColumn();
      print(kits.select(cut.apply(whole).getField("parts").as("parts")).toJSON().first());
      print(
          ClusterJob_KitSchema.lens()
              .link()
              .select(kits)
              .map((MapFunction<URI, String>) URI::getScheme, Encoders.STRING())
              .first());
      if (spark.sparkContext().getConf().get("spark.serializer").endsWith("KryoSerializer")) {
        sendThroughKryo(spark, kits);
      }
      MapFunction<Long, String> where =
          id ->
              SparkEnv.get().executorId()
                  + " "
                  + (Edits.class.getClassLoader() == ClassLoader.getSystemClassLoader());
      print(spark.range(1).map(where, Encoders.STRING()).first().replaceAll("\\d+", "executor"));
    } finally {
      spark.stop();
    }
  }

  /**
   * Sends records, which are not serializable, through a broadcast, a shuffle and both kinds of
   * reduce.
   */
  private static void sendThroughKryo(SparkSession spark, Dataset<Kit> kits) {
    Broadcast<Part> spare =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new Part("spare", 100));
    print(
        kits.javaRDD()
            .mapToPair(
                kit ->
                    new Tuple2<>(
                        spare.value(),
                        new Kit(kit.id(), kit.size(), kit.link(), List.of(spare.value()))))
            .reduceByKey(ClusterJob::later, 2)
            .values()
            .reduce(ClusterJob::later));
    print(kits.reduce((ReduceFunction<Kit>) ClusterJob::later));
  }

  private static Kit later(Kit one, Kit other) {
    return one.id() > other.id() ? one : other;
  }

  private static void print(Object result) {
    System.out.println("RESULT " + result);
  }
}
