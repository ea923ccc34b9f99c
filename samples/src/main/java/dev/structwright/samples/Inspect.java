package dev.structwright.samples;

import dev.structwright.SchemaException;
import dev.structwright.read.FileSchemas;
import dev.structwright.schema.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Prints the outline of any JSON, CSV or Parquet data, and writes its page and its records. */
public final class Inspect {
  private static final Path OUTPUT = Path.of("target", "inspect");

  private Inspect() {}

  public static void main(String[] args) throws IOException {
    String path = Sample.input("samples/data/orders.json");
    SparkSession spark = Sample.spark();
    StructType schema;
    try {
      schema = FileSchemas.infer(spark, path);
    } finally {
      spark.stop();
    }

    Sample.heading("The outline of " + path);
    System.out.println(Schemas.outline(schema));

    Files.createDirectories(OUTPUT);
    Sample.heading("The page");
    System.out.println(Files.writeString(OUTPUT.resolve("schema.html"), Schemas.html(schema)));

    Sample.heading("The records");
    Path records = OUTPUT.resolve("Data.java");
    try {
      System.out.println(Files.writeString(records, Schemas.toJava(schema, "com.example", "Data")));
    } catch (SchemaException e) {
      Files.deleteIfExists(records);
      System.out.println(e.getMessage());
    }
  }
}
