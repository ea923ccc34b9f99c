package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.read.Saved.CLEAN;
import static dev.structwright.tests.read.Saved.FIRST;
import static dev.structwright.tests.read.Saved.HEADER;
import static dev.structwright.tests.read.Saved.SALES;
import static dev.structwright.tests.read.Saved.SECOND;
import static dev.structwright.tests.read.Saved.assertRejects;
import static dev.structwright.tests.read.Saved.gzip;
import static dev.structwright.tests.read.Saved.sales;
import static dev.structwright.tests.read.Saved.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.ValueException;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.tests.read.Saved.Sale;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvRefusalsTest {
  @TempDir Path folder;

  @SparkSchema
  record Stock(String item, String shelf, Integer count) {}

  @Test
  void everyRowIsARecordOrARejectThatSaysWhy() {
    String rows =
        HEADER
            + FIRST
            + ",,EUR,,,,\n"
            + FIRST.replace("2024-01-31", "03/04/2024")
            + FIRST.replace("1500.0", "\"1,234\"")
            + FIRST.replace("1500.0", "n/a")
            + FIRST.replace("1,Ann", "3000000000,Ann")
            + "1,Ann,2\n"
            + FIRST.replace("Ann", "Ann,Lee").replace(",\n", ",x\n")
            + FIRST.replace("GOLD,", "GOLD,a,")
            + FIRST.replace("Ann", "\"Ann")
            + FIRST.replace("Ann", "")
            + FIRST.replace("GOLD", "TIN")
            + HEADER
            + SECOND.replace("by post", "\"by post\"")
            + "Total,,1499.75,,,,\n";
    Checked<Sale> result =
        sales().keepRejects().csv(save(folder, "a.csv", rows.replace("\n", "\r\n")));

    everyWay(() -> assertThat(result.rows().collectAsList()).isEqualTo(SALES));
    assertRejects(
        result,
        "3|price|EUR|*units row*",
        "4|day|03/04/2024|*dateFormat(\"dd/MM/yyyy\")*",
        "5|price|1,234|*decimalPoint() or decimalComma()*",
        "6|price|n/a|*nullValues(\"n/a\")*",
        "7|id|3000000000|*overflows*long*",
        "8|day|null|*too few fields: 3, where 7*",
        "9|null|x|*too many fields: 8, where 7*",
        "10|null|null|*too many fields*",
        "11|name|\"Ann,*|*unclosed quote*",
        "12|name||found null*",
        "13|tier|TIN|*GOLD, BASIC*",
        "14|null|null|*header is duplicated*",
        "16|id|Total|*totals row*");
    assertThat(result.rows().count()).isEqualTo(2);
    assertThat(result.rows().select("note").count()).isEqualTo(2);
    assertThat(result.rejects().count()).isEqualTo(13);
    assertThat(result.rejects().select("text", "file").first().mkString(" "))
        .startsWith(",,EUR,,,, file:")
        .endsWith("/a.csv");
  }

  @Test
  void aBadRowFailsEveryQuery() {
    String file = save(folder, "a.csv", CLEAN + FIRST.replace("1500.0", "n/a"));
    Dataset<Sale> rows = sales().csv(file);
    assertRefused("price", rows::collectAsList)
        .isInstanceOf(ValueException.class)
        .hasMessageContainingAll(file, "line 4", "'n/a'", "nullValues", "keepRejects()");
    assertRefused("price", rows::count);
    assertRefused("price", () -> rows.filter("id = 12").select("name").collectAsList());
    withConf(
        "spark.sql.files.ignoreCorruptFiles",
        true,
        () -> assertRefused("price", () -> sales().csv(file).count()));
  }

  @Test
  void badBytesNeverBecomeReplacementCharacters() {
    String latin = save(folder, "a.csv", CLEAN.getBytes(StandardCharsets.ISO_8859_1));
    assertRejects(sales().keepRejects().csv(latin), "3|name|Jos\\xE9|*not valid UTF-8*charset(*");
    String unmapped =
        save(
            folder, "b.csv", CLEAN.replace("Ann", "A\u0081").getBytes(StandardCharsets.ISO_8859_1));
    Checked<Sale> result = sales().keepRejects().charset("windows-1252").csv(unmapped);
    assertRejects(result, "2|name|A\\x81|*not valid windows-1252*");
    assertThat(result.rows().collectAsList()).containsExactly(SALES.get(1));
  }

  @Test
  void aTotalsRowIsRefusedEvenIfItFitsTheRecord() {
    String file = save(folder, "a.csv", "item,shelf,count\r\nTotal,,1\nnuts,A,2\nTotal,,3\n,,\n");
    RecordReader<Stock> reader = CsvRefusalsTest_StockSchema.read(spark());
    assertRejects(reader.keepRejects().csv(file), "4|item|Total|*allowTotalsRow()*");
    assertThat(reader.allowTotalsRow().csv(file).count()).isEqualTo(3);
  }

  @Test
  void aMissingColumnIsRefusedWithTheNearestHeader() {
    String file = save(folder, "a.csv", CLEAN.replace("note", "notes"));
    assertRefused("note", () -> sales().csv(file))
        .hasMessageContainingAll(file, "Did you mean notes?", "allowMissingColumns()");
    assertThat(sales().allowMissingColumns().csv(file).collectAsList())
        .extracting(Sale::note)
        .containsExactly(null, null);
    assertRefused(
        "price",
        () ->
            sales()
                .allowMissingColumns()
                .csv(save(folder, "b.csv", CLEAN.replace("price", "cost"))));
    assertRefused(
        "note",
        () ->
            sales()
                .allowMissingColumns()
                .csv(save(folder, "c.csv", CLEAN.replace("note", "no_te"))));
  }

  @Test
  void everyFileOfAFolderIsChecked() {
    save(folder, "a.csv", CLEAN);
    String odd = save(folder, "b.csv", CLEAN.replace("note", "name"));
    save(folder, "c.csv", CLEAN);
    assertRefused("name", () -> sales().keepRejects().csv(folder.toString()).rows().count())
        .hasMessageContainingAll(odd, "duplicated header", "2 and 7");
  }

  @Test
  void filesWithoutATableAreRefused() {
    for (String nothing : List.of("", "\uFEFF", "\r\n \n")) {
      String file = save(folder, "empty.csv", nothing);
      assertRefused("", () -> sales().csv(file))
          .hasMessageContainingAll(file, "is empty", "allowEmptyFiles()");
      assertThat(sales().allowEmptyFiles().csv(file).count()).isZero();
    }
    assertThat(sales().csv(save(folder, "header.csv", HEADER)).count()).isZero();
    assertRefused("id", () -> sales().csv(save(folder, "bare.csv", FIRST)))
        .hasMessageContaining("option(\"header\", false)");
    assertRefused("", () -> sales().csv(save(folder, "late.csv", SECOND + CLEAN)))
        .hasMessageContaining("data above its header");
    assertRefused("", () -> sales().csv(save(folder, "book.csv", new byte[] {'P', 'K', 3, 4, 0})))
        .hasMessageContaining("workbook");
    String cut = save(folder, "cut.csv.gz", Arrays.copyOf(gzip(CLEAN), 40));
    assertRefused("", () -> sales().csv(cut).count()).hasMessageContaining(cut);
  }

  @Test
  void aPathThatMatchesNothingIsRefused() {
    for (String path : List.of(folder + "/none.csv", folder + "/*.csv", folder.toString())) {
      assertRefused("", () -> sales().csv(path))
          .isInstanceOf(PathException.class)
          .hasMessageContaining(path + " matches no file");
    }
    assertRefused("", () -> sales().csv()).hasMessageContaining("path is missing");
  }
}
