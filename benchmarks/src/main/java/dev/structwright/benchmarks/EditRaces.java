package dev.structwright.benchmarks;

import static org.apache.spark.sql.functions.col;

import dev.structwright.edit.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Adding 1 to nested fields, in each of the ways that people write it. */
final class EditRaces {
  private static final int DEPTH = 5;
  private static final int FIELDS = 19;
  private static final int EDITED = 10;

  private EditRaces() {}

  static List<Runner> planning(Lab lab) {
    Dataset<Row> rows = deep(lab.spark(), 100).localCheckpoint();
    return ways(rows, Runner::planning);
  }

  static List<Runner> running(Lab lab) {
    Dataset<Row> rows = Lab.cached(deep(lab.spark(), lab.size(200_000)));
    List<Runner> runners = new ArrayList<>(ways(rows, Runner::running));
    runners.removeIf(runner -> runner.name().equals("withColumn"));
    runners.add(
        Runner.running(
            "map",
            () ->
                rows.as(DeepSchema.encoder())
                    .map((MapFunction<Deep, Deep>) Deep::edited, DeepSchema.encoder())));
    return runners;
  }

  /**
   * One {@code withColumn} for each edit takes minutes on that many rows, so it has a race of its
   * own.
   */
  static List<Runner> singly(Lab lab) {
    return ways(Lab.cached(deep(lab.spark(), lab.size(5_000))), Runner::running).subList(0, 2);
  }

  static List<Runner> ways(
      Dataset<Row> rows, BiFunction<String, Supplier<Dataset<?>>, Runner> runner) {
    return List.of(
        runner.apply("ours", () -> ours(rows, DEPTH * EDITED)),
        runner.apply("withColumn", () -> oneAtATime(rows)),
        runner.apply("withField", () -> rows.withColumn("s", grouped(1))),
        runner.apply("rebuild", () -> rows.withColumn("s", rebuilt(1))));
  }

  static Dataset<Row> ours(Dataset<Row> rows, int count) {
    Edits edits = Edits.of(rows);
    for (int i = 0; i < count; i++) {
      edits = edits.modify(editedField(i), n -> n.plus(1));
    }
    return edits.apply();
  }

  /** Returns the field that the edit with this number changes. After 50 they repeat. */
  static String editedField(int edit) {
    return field(1 + edit % DEPTH, edit / DEPTH % EDITED);
  }

  private static Dataset<Row> oneAtATime(Dataset<Row> rows) {
    Dataset<Row> result = rows;
    for (int i = 0; i < DEPTH * EDITED; i++) {
      String path = field(1 + i % DEPTH, i / DEPTH);
      result =
          result.withColumn(
              "s", col("s").withField(path.substring("s.".length()), col(path).plus(1)));
    }
    return result;
  }

  private static Column grouped(int level) {
    Column struct = col(struct(level));
    for (int i = 0; i < EDITED; i++) {
      struct = struct.withField("f" + i, col(field(level, i)).plus(1));
    }
    return level == DEPTH ? struct : struct.withField("s", grouped(level + 1));
  }

  private static Column rebuilt(int level) {
    Column[] fields = new Column[FIELDS + 1];
    for (int i = 0; i < FIELDS; i++) {
      fields[i] = (i < EDITED ? col(field(level, i)).plus(1) : col(field(level, i))).as("f" + i);
    }
    fields[FIELDS] = (level == DEPTH ? col(struct(level + 1)) : rebuilt(level + 1)).as("s");
    return functions.when(col(struct(level)).isNotNull(), functions.struct(fields));
  }

  private static String struct(int level) {
    return "s" + ".s".repeat(level - 1);
  }

  private static String field(int level, int field) {
    return struct(level) + ".f" + field;
  }

  /** Returns rows of {@link Deep}, in which each struct and each field is null at times. */
  static Dataset<Row> deep(SparkSession spark, int size) {
    Column value = col("id").cast("int");
    for (int level = DEPTH; level > 0; level--) {
      Column[] fields = new Column[FIELDS + 1];
      for (int i = 0; i < FIELDS; i++) {
        fields[i] =
            functions
                .when(col("id").mod(97).notEqual(i), col("id").plus(i).cast("int"))
                .as("f" + i);
      }
      fields[FIELDS] = value.as("s");
      value = functions.when(col("id").mod(89).notEqual(level), functions.struct(fields));
    }
    return spark.range(size).select(value.as("s"));
  }

  static List<Runner> arrays(Lab lab) {
    Dataset<Row> rows =
        Lab.cached(
            lab.spark()
                .range(lab.size(500_000))
                .selectExpr(
                    "transform(sequence(1, 20), i -> named_struct('sku', concat('sku-', i), 'qty', i, 'price', double(id))) as items"));
    return List.of(
        Runner.running(
            "ours",
            () -> Edits.of(rows).modify("items.price", price -> price.multiply(1.2)).apply()),
        Runner.running(
            "transform",
            () ->
                rows.withColumn(
                    "items",
                    functions.transform(
                        col("items"),
                        item -> item.withField("price", item.getField("price").multiply(1.2))))));
  }
}
