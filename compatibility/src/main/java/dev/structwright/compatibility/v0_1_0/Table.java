package dev.structwright.compatibility.v0_1_0;

import dev.structwright.record.RecordSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** One record's rows and schemas in a folder, which a release fills and later ones open. */
record Table<T>(Path folder, RecordSchema<T> schema, List<T> rows) {
  private static final Set<String> CASES = Set.of("Card", "Cash", "Free");

  void store(SparkSession spark) throws IOException {
    Dataset<T> records = spark.createDataset(rows, schema.encoder()).coalesce(1);
    records.write().parquet(path("nested"));
    // Another build of the release could have stored the cases in this order.
    spark
        .read()
        .schema(withSortedCases(schema.nested()))
        .parquet(path("nested"))
        .write()
        .parquet(path("sorted"));
    Dataset<Row> flat = schema.asFlat(records);
    flat.write().parquet(path("flat"));
    flat.write().option("ignoreNullFields", false).json(path("json"));
    if (fitsCsv()) {
      flat.write().option("header", true).csv(path("csv"));
    }
    Files.writeString(folder.resolve("nested.schema"), schema.nested().json());
    Files.writeString(folder.resolve("flat.schema"), schema.encode().json());
  }

  void open(SparkSession spark) throws IOException {
    expectSchema("nested.schema", schema.nested());
    expectSchema("flat.schema", schema.encode());
    for (String layout : List.of("nested", "sorted")) {
      expectRows(
          "the encoder, from " + layout + " Parquet",
          spark.read().parquet(path(layout)).as(schema.encoder()));
    }
    for (String layout : List.of("flat", "sorted")) {
      expectRows(
          "asNested, from " + layout + " Parquet",
          schema.asNested(spark.read().parquet(path(layout))));
    }
    for (String layout : List.of("nested", "flat", "sorted")) {
      expectRows(
          "the reader, from " + layout + " Parquet", schema.read(spark).parquet(path(layout)));
    }
    expectRows("the reader, from JSON", schema.read(spark).json(path("json")));
    if (fitsCsv()) {
      expectRows("the reader, from CSV", schema.read(spark).csv(path("csv")));
    }
  }

  private boolean fitsCsv() {
    return Arrays.stream(schema.encode().fields())
        .noneMatch(field -> field.dataType().catalogString().contains("<"));
  }

  private void expectRows(String way, Dataset<T> opened) {
    Expect.rows("The stored " + folder.getFileName() + " through " + way, rows, opened);
  }

  private void expectSchema(String file, StructType actual) throws IOException {
    StructType stored = (StructType) DataType.fromJson(Files.readString(folder.resolve(file)));
    StructType expected = withSortedCases(stored);
    StructType found = withSortedCases(actual);
    String what = folder.getFileName() + "/" + file;
    Expect.equal(
        "The columns of " + what, List.of(expected.fieldNames()), List.of(found.fieldNames()));
    for (StructField column : expected.fields()) {
      StructField same = found.apply(column.name());
      if (!column.equals(same)) {
        Expect.equal("A column of " + what, json(column), json(same));
      }
    }
  }

  private static String json(StructField column) {
    return new StructType().add(column).json();
  }

  /** In 0.1.0 the compiler chose the order of a sealed type's cases, so only that may differ. */
  private static StructType withSortedCases(StructType struct) {
    StructField[] fields = struct.fields().clone();
    if (Set.of(struct.fieldNames()).equals(CASES)) {
      Arrays.sort(fields, Comparator.comparing(StructField::name));
    }
    for (int i = 0; i < fields.length; i++) {
      StructField field = fields[i];
      if (field.dataType() instanceof StructType inner) {
        fields[i] =
            new StructField(
                field.name(), withSortedCases(inner), field.nullable(), field.metadata());
      }
    }
    return new StructType(fields);
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
