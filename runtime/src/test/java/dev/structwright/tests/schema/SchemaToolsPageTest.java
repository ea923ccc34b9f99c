package dev.structwright.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.schema.SchemaDiff;
import dev.structwright.schema.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/schema-tools.md, with the results that it shows. */
class SchemaToolsPageTest {
  private final StructType schema =
      StructType.fromDDL(
          """
          order_id BIGINT NOT NULL COMMENT 'From the till',
          tags ARRAY<STRING>,
          items ARRAY<STRUCT<sku: STRING NOT NULL, price: DECIMAL(9,2)>>
          """);

  @Test
  void outlines() {
    String outline = Schemas.outline(schema);
    assertThat(outline.replace('"', '\''))
        .isEqualTo(
            "{'order_id':'long','tags (array)':'[string]','items (array)':[{'sku':'string','price':'decimal(9,2)'}]}");
  }

  @Test
  void writesAPage(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("schema.html"), Schemas.html(schema));
    assertThat(Files.readString(folder.resolve("schema.html")))
        .startsWith("<!DOCTYPE html>")
        .contains("items.price")
        .doesNotContain("://");
  }

  @Test
  void compares() {
    StructType next =
        StructType.fromDDL(
            """
            order_id BIGINT NOT NULL COMMENT 'From the till',
            items ARRAY<STRUCT<sku: STRING, price: DECIMAL(12,2), qty: INT NOT NULL>>
            """);
    SchemaDiff diff = Schemas.diff(schema, next);
    assertThat(diff)
        .hasToString(
            """
            4 changes, not backward compatible
            ~ items.sku: not null -> nullable
            ~ items.price: decimal(9,2) -> decimal(12,2)
            + items.qty: integer not null (breaking)
            - tags: array<string>\
            """);
  }

  @Test
  void writesRecords() {
    String source = Schemas.toJava(schema, "com.example", "Order");
    assertThat(source)
        .isEqualTo(
            """
            package com.example;

            import dev.structwright.annotations.Meta;
            import dev.structwright.annotations.Name;
            import dev.structwright.annotations.Precision;
            import dev.structwright.annotations.Required;
            import dev.structwright.annotations.SparkSchema;
            import java.math.BigDecimal;
            import java.util.List;

            @SparkSchema
            public record Order(
                @Name("order_id") @Meta(key = "comment", value = "From the till") long orderId,
                List<String> tags,
                List<Item> items) {

              public record Item(@Required String sku, @Precision(value = 9, scale = 2) BigDecimal price) {}
            }
            """);
  }
}
