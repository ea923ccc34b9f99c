package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.edit.EditModel.quoted;
import static dev.structwright.tests.edit.EditModel.values;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import dev.structwright.edit.Edits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** A query of edits and Spark's own operators, beside what it must give by {@link EditModel}. */
final class CompanyModel implements AutoCloseable {
  enum Kind {
    EDIT,
    EDITS,
    FILTER,
    FILTER_ON_FIELD,
    JOIN,
    OUTER_JOIN,
    UNION,
    IF,
    COALESCE,
    WITH_FIELD,
    AGGREGATE,
    CACHE
  }

  /** The seed makes the step's own choices, so that any step can be left out of a failing list. */
  record Step(Kind kind, int seed) {}

  private final Random random;
  private final EditModel model;
  private final Path folder;
  private final List<Dataset<Row>> cached = new ArrayList<>();
  private List<Long> ids = new ArrayList<>();
  private long nextId;
  private Dataset<Row> query;

  CompanyModel(int seed, Path folder) {
    this.random = new Random(seed);
    this.model = new EditModel(random);
    this.folder = folder;
    model.rows.forEach(row -> ids.add(nextId++));
    query = throughParquet(expected(), folder);
  }

  Dataset<Row> actual() {
    return query.selectExpr(
        Stream.concat(Stream.of("id"), columns().stream()).toArray(String[]::new));
  }

  Dataset<Row> expected() {
    return asFrame(ids, false);
  }

  private Dataset<Row> asFrame(List<Long> keys, boolean capitals) {
    List<StructField> fields = new ArrayList<>(List.of(model.schema.asNullable().fields()));
    if (capitals) {
      fields.replaceAll(
          field -> DataTypes.createStructField(field.name(), capitals(field.dataType()), true));
    }
    fields.add(0, DataTypes.createStructField("id", DataTypes.LongType, true));
    Row[] rows = new Row[keys.size()];
    for (int i = 0; i < rows.length; i++) {
      List<Object> values = values(model.rows.get(i));
      values.add(0, keys.get(i));
      rows[i] = row(values.toArray());
    }
    return frame(DataTypes.createStructType(fields), rows);
  }

  void take(Step step) {
    random.setSeed(step.seed() * 0x9E3779B97F4A7C15L);
    int at = random.nextInt(model.schema.length());
    StructField field = model.schema.fields()[at];
    Column column = col(quoted(field.name()));
    int rest = random.nextInt(4);
    switch (step.kind()) {
      case EDIT -> query = model.edit(Edits.of(query)).apply();
      case EDITS -> query = model.edit(model.edit(model.edit(Edits.of(query)))).apply();
      case FILTER -> {
        query = query.where("id % 4 <> " + rest);
        keep(id -> id % 4 != rest);
      }
      case FILTER_ON_FIELD -> {
        String path = aPath();
        String test = path + " is null or hash(" + path + ") % 4 <> 0";
        Set<Long> kept =
            Set.copyOf(expected().where(test).select("id").as(Encoders.LONG()).collectAsList());
        query = query.where(test);
        keep(kept::contains);
      }
      case JOIN -> {
        query = query.join(spark().range(nextId).where("id % 4 <> " + rest), "id");
        keep(id -> id % 4 != rest);
      }
      case OUTER_JOIN -> {
        add(nextId++, row(new Object[model.schema.length()]));
        query =
            dataset(Encoders.LONG(), ids.toArray(Long[]::new)).toDF("id").join(query, "id", "left");
      }
      case UNION -> {
        List<Long> more = ids.stream().map(id -> nextId++).toList();
        query = actual().union(throughParquet(asFrame(more, true), folder));
        for (int i = 0; i < more.size(); i++) {
          add(more.get(i), model.rows.get(i));
        }
      }
      case IF -> {
        query = query.withColumn(field.name(), when(expr("id % 4 <> " + rest), column));
        change(at, (id, value) -> id % 4 != rest ? value : null);
      }
      case COALESCE -> {
        DataType type = model.schema.asNullable().fields()[at].dataType();
        query =
            query.withColumn(
                field.name(), coalesce(lit(null).cast(type), column.cast(capitals(type))));
      }
      case WITH_FIELD -> {
        if (field.dataType() instanceof StructType struct) {
          String name = "w" + nextId++;
          query = query.withColumn(field.name(), column.withField(name, col("id")));
          StructField[] fields = model.schema.fields().clone();
          fields[at] =
              DataTypes.createStructField(field.name(), struct.add(name, DataTypes.LongType), true);
          model.schema = new StructType(fields);
          change(
              at,
              (id, value) ->
                  value == null
                      ? null
                      : row(Stream.concat(values((Row) value).stream(), Stream.of(id)).toArray()));
        }
      }
      case AGGREGATE ->
          query =
              query
                  .groupBy("id")
                  .agg(
                      functions.count("id").as("n"),
                      columns().stream()
                          .map(name -> expr("first(" + name + ") as " + name))
                          .toArray(Column[]::new))
                  .drop("n");
      case CACHE -> cached.add(query.cache());
    }
  }

  /** Returns the SQL for a random number in the row, through structs, arrays and maps. */
  String aPath() {
    String path = "";
    DataType type = model.schema;
    boolean each = false;
    while (!(type instanceof LongType)) {
      if (type instanceof StructType struct) {
        StructField field = struct.fields()[random.nextInt(struct.length())];
        path += (path.isEmpty() ? "" : ".") + quoted(field.name());
        type = field.dataType();
      } else if (each) {
        path = "get(" + path + ", 0)";
        each = false;
      } else if (type instanceof ArrayType array) {
        each = array.elementType() instanceof StructType && random.nextBoolean();
        path = each ? path : "get(" + path + ", 0)";
        type = array.elementType();
      } else {
        path += "['k']";
        type = ((MapType) type).valueType();
      }
    }
    return path;
  }

  private List<String> columns() {
    return Arrays.stream(model.schema.fieldNames()).map(EditModel::quoted).toList();
  }

  private void add(long id, Row row) {
    ids.add(id);
    model.rows = Stream.concat(model.rows.stream(), Stream.of(row)).toList();
  }

  private void keep(Predicate<Long> test) {
    model.rows =
        IntStream.range(0, ids.size())
            .filter(i -> test.test(ids.get(i)))
            .mapToObj(model.rows::get)
            .toList();
    ids = new ArrayList<>(ids.stream().filter(test).toList());
  }

  private void change(int column, BiFunction<Long, Object, Object> change) {
    List<Row> rows = new ArrayList<>();
    for (Row old : model.rows) {
      List<Object> values = values(old);
      values.set(column, change.apply(ids.get(rows.size()), values.get(column)));
      rows.add(row(values.toArray()));
    }
    model.rows = rows;
  }

  private static DataType capitals(DataType type) {
    if (type instanceof StructType struct) {
      return DataTypes.createStructType(
          Arrays.stream(struct.fields())
              .map(
                  field ->
                      DataTypes.createStructField(
                          field.name().toUpperCase(Locale.ROOT), capitals(field.dataType()), true))
              .toList());
    }
    if (type instanceof MapType map) {
      return DataTypes.createMapType(map.keyType(), capitals(map.valueType()));
    }
    return type instanceof ArrayType array
        ? DataTypes.createArrayType(capitals(array.elementType()))
        : type;
  }

  @Override
  public void close() {
    cached.forEach(Dataset::unpersist);
  }
}
