package dev.structwright.benchmarks;

import static org.apache.spark.sql.functions.col;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.reshape.Reshape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/** Nesting and flattening 500 columns of a Parquet file. */
final class ReshapeRaces {
  private static final String SEPARATOR = "__";

  @SparkSchema
  record Wide(@Flatten(omitPrefix = true, separator = SEPARATOR) Five<Five<Twenty>> all) {}

  record Five<T>(
      @Flatten(separator = SEPARATOR) T v,
      @Flatten(separator = SEPARATOR) T w,
      @Flatten(separator = SEPARATOR) T x,
      @Flatten(separator = SEPARATOR) T y,
      @Flatten(separator = SEPARATOR) T z) {
    static <T> Five<T> of(T each) {
      return new Five<>(each, each, each, each, each);
    }
  }

  private ReshapeRaces() {}

  static List<Runner> asNested(Lab lab) {
    Dataset<Row> flat = stored(lab, "flat", ReshapeRaces_WideSchema.asFlat(wide(lab)));
    StructType all = (StructType) ReshapeRaces_WideSchema.nested().apply("all").dataType();
    return List.of(
        Runner.running("ours", () -> ReshapeRaces_WideSchema.asNested(flat)),
        Runner.running(
            "select",
            () -> flat.select(nested(all, "").as("all")).as(ReshapeRaces_WideSchema.encoder())));
  }

  static List<Runner> flatten(Lab lab) {
    Dataset<Row> nested = stored(lab, "nested", wide(lab).select("all.*"));
    return List.of(
        Runner.running("ours", () -> Reshape.flatten(nested)),
        Runner.running("select", () -> flattenByHand(nested)));
  }

  static Dataset<Row> flattenByHand(Dataset<Row> rows) {
    return rows.select(
        leaves(rows.schema(), "")
            .map(path -> col(path).as(path.replace(".", SEPARATOR)))
            .toArray(Column[]::new));
  }

  private static Stream<String> leaves(StructType struct, String prefix) {
    return Arrays.stream(struct.fields())
        .flatMap(
            field ->
                field.dataType() instanceof StructType inner
                    ? leaves(inner, prefix + field.name() + ".")
                    : Stream.of(prefix + field.name()));
  }

  private static Column nested(StructType struct, String prefix) {
    return functions.struct(
        Arrays.stream(struct.fields())
            .map(
                field ->
                    (field.dataType() instanceof StructType inner
                            ? nested(inner, prefix + field.name() + SEPARATOR)
                            : col(prefix + field.name()))
                        .as(field.name()))
            .toArray(Column[]::new));
  }

  private static Dataset<Wide> wide(Lab lab) {
    MapFunction<Long, Wide> make = id -> new Wide(Five.of(Five.of(Twenty.sample(id.intValue()))));
    return lab.spark().range(lab.size(20_000)).map(make, ReshapeRaces_WideSchema.encoder());
  }

  private static Dataset<Row> stored(Lab lab, String name, Dataset<Row> rows) {
    String path = lab.folder().resolve(name).toString();
    rows.write().mode("overwrite").parquet(path);
    return lab.spark().read().parquet(path);
  }
}
