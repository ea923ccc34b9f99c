package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.read.Saved.SALES;
import static dev.structwright.tests.read.Saved.assertRejects;
import static dev.structwright.tests.read.Saved.byFile;
import static dev.structwright.tests.read.Saved.gzip;
import static dev.structwright.tests.read.Saved.sales;
import static dev.structwright.tests.read.Saved.save;
import static dev.structwright.tests.read.Saved.saveAll;
import static dev.structwright.tests.read.Saved.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.tests.read.Saved.Sale;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  private static final String ANN =
      json("{'id':1,'name':'Ann','price':1500.0,'day':'2024-01-31','paid':true,'tier':'GOLD'}");
  private static final String JOSE =
      json(
          "{'id':12,'name':'José','price':-0.25,'day':'2024-03-04','paid':false,'tier':'BASIC','note':'by post'}");
  private static final String LINES = ANN + "\n" + JOSE + "\n";

  @TempDir Path folder;

  @SparkSchema
  record Sparse(String firstName, Integer age) {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  private static String pretty(String text) {
    return text.replace("{", "{\n  ").replace(",", ",\n  ").replace("}", "\n}");
  }

  @Test
  void everyFormGivesTheSameRecordsWithNoOption() {
    Map<String, byte[]> forms = new TreeMap<>();
    BiConsumer<String, String> text = (name, content) -> forms.put(name, utf8(content));
    text.accept("lines", LINES);
    text.accept("blank-lines", "\r\n " + ANN + "\r  \r" + JOSE);
    text.accept("array", "[" + ANN + "," + JOSE + "]");
    text.accept("array-by-line", "[\n" + ANN + ",\n" + JOSE + "\n]\n");
    text.accept("pretty-array", pretty(" [" + ANN + "," + JOSE + "]"));
    text.accept("documents", pretty(LINES));
    text.accept("joined", ANN + JOSE);
    text.accept("mark", "\uFEFF" + LINES);
    forms.put("utf16", ("[" + ANN + "," + JOSE + "]").getBytes(StandardCharsets.UTF_16));
    text.accept(
        "order",
        json(
                "{'note':null,'TIER':'gold','paid':true,'day':'2024/01/31','price':1.5E3,'name':'Ann','id':1.0}\n")
            + JOSE);
    text.accept("extra-keys", pretty(LINES).replace("{", json("{'x':{'id':['\\'}]']},")));
    text.accept("numbers-as-text", LINES.replace("12", "\"12\"").replace("é", "\\u00e9"));
    text.accept(
        "comments", "/* a\n b */\n" + ANN + " // it's {\n// " + ANN + "\n/**/" + JOSE + "/* c */");
    text.accept("long-comment", ANN + " /*\n" + ANN + "\n*/\n" + JOSE);
    text.accept(
        "array-comments",
        "// export\n[" + ANN + ", // ]\n" + JOSE.replace(":12", ":/* } */12") + "]");
    text.accept("trailing-commas", "[" + ANN.replace("}", ",}") + "," + JOSE + ",\n]");
    text.accept("commas-after-lines", LINES.replace("\n", ",\n"));
    text.accept("comma-after-a-line", ANN + "\n" + JOSE + ", // last\n");
    text.accept("fenced-lines", "```jsonl\n" + LINES + "```\n");
    text.accept("fenced-array", "\r\n~~~~ json\r\n[" + ANN + "," + JOSE + "]\r\n~~~~");
    text.accept("full-width", LINES.replace("12", "\"１２\"").replace("2024", "２０２４"));
    forms.put("packed.json.gz", gzip(LINES));

    Map<String, List<Sale>> read = byFile(sales().json(saveAll(folder, forms)));

    assertThat(read).containsOnlyKeys(forms.keySet());
    read.forEach((name, records) -> assertThat(records).as(name).isEqualTo(SALES));
  }

  @Test
  void aBadLineSpoilsNoOther() {
    String text =
        String.join(
            "\n",
            "{\"id\":1,",
            ANN,
            ANN.replace("1500.0", "\"n/a\""),
            ANN.replace("\"Ann\"", "null"),
            ANN.replace("\"id\":1,", ""),
            ANN.replace("1500.0", "[1]"),
            ANN.replace("{", "{\"id\":2,"),
            ANN + ",,",
            "null",
            ANN.replace("Ann", "\\ud800"),
            JOSE,
            JOSE.replace("é", "\\u00e9"));
    Checked<Sale> result =
        sales()
            .keepRejects()
            .json(save(folder, "a.json", text.getBytes(StandardCharsets.ISO_8859_1)));
    assertThat(result.rows().collectAsList()).isEqualTo(SALES);
    assertRejects(
        result,
        "1|*Malformed JSON*",
        "3|price|n/a|*nullValues*",
        "4|name|null|found null*",
        "5|id|null|found null*",
        "6|price|[1]|*not a single value*",
        "7|id|1|*duplicated*",
        "8|*Malformed JSON*",
        "9|null|null|*not a JSON object*",
        "10|name|*surrogate*",
        "11|name|Jos\\xE9|*charset(*");
  }

  @Test
  void aBadElementSpoilsNoOther() {
    String file =
        save(folder, "a.json", "[" + ANN + ",\n{\"id\":oops},\n7,\n" + JOSE + ",,{\"id]\n");
    Checked<Sale> result = sales().keepRejects().json(file);
    assertThat(result.rows().collectAsList()).isEqualTo(SALES);
    assertRejects(
        result,
        "2|id|null|Malformed JSON*oops*",
        "3|*not a JSON object*",
        "4|*a comma stands where*",
        "4|*never closed*");
  }

  @Test
  void anArrayThatIsCutAnywhereIsAnError() {
    String whole = "[" + ANN + ",\n" + ANN + "\n]";
    for (int length = 1; length < whole.length(); length++) {
      String file = save(folder, "a.json", whole.substring(0, length));
      assertRefused("", () -> Targets.json(Saved_SaleSchema.class, file))
          .hasMessageContainingAll(file, "cut short");
    }
    assertRefused("", () -> sales().keepRejects().json(folder + "/a.json").rows().count());
  }

  @Test
  void aCommentOfSeveralLinesHidesItsRowsWhereverItIs() throws IOException {
    for (String before : List.of("", ANN + " ")) {
      String text = LINES.repeat(500) + before + "/* gone\n" + ANN + "\n*/\n" + JOSE;
      String file = save(folder, "a.json", text);
      assertRefused("", () -> Targets.json(Saved_SaleSchema.class, file))
          .hasMessageContaining("multiLine");
      assertThat(Targets.json(Saved_SaleSchema.class, file, "multiLine", "true"))
          .hasSize(before.isEmpty() ? 1001 : 1002);
    }
  }

  @Test
  void anObjectOrArrayInAStringKeepsItsTextAndEveryDigit() {
    String value = json("{'a':[1.10,1e400,12345678901234567890.123456789,null],'b':{'c':'\\n'}}");
    String text = json("{'firstName':%s,'age':1}\n{'firstName': [ true, /* x */ ],'age':2}");
    assertThat(
            JsonTest_SparseSchema.read(spark())
                .json(save(folder, "a.json", text.formatted(value)))
                .collectAsList())
        .containsExactly(new Sparse(value, 1), new Sparse("[true]", 2));
  }

  @Test
  void anExactKeyWinsOverOneInAnotherCase() {
    String text =
        """
        {'Age':9,'age':1}
        {'age':2,'AGE':9}
        {'Age':{'x':['old']},'AGE':'n/a','age':3}
        {'age':null,'Age':9}
        {'Age':5}
        {'Age':6,'AGE':7}
        {'Age':'old'}
        """;
    Checked<Sparse> result =
        JsonTest_SparseSchema.read(spark()).keepRejects().json(save(folder, "a.json", json(text)));
    assertThat(result.rows().collectAsList())
        .extracting(Sparse::age)
        .containsExactly(1, 2, 3, null, 5);
    assertRejects(result, "6|age|7|*duplicated*", "7|age|old|*not a number*");
  }

  @Test
  void anObjectOfAnotherShapeIsNotARowOfNulls() {
    String file =
        save(folder, "a.json", json("{'data':[{'age':1}]}\n{'first_name':'Ann','age':2}\n{}\n"));
    RecordReader<Sparse> reader = JsonTest_SparseSchema.read(spark());
    assertRejects(
        reader.keepRejects().json(file),
        "1|*none of the record's*recordsAt(...)*",
        "2|firstName|null|*'first_name'*@Name*");
    assertThat(reader.allowMissingColumns().json(file).count()).isEqualTo(3);
  }

  @Test
  void sparksOptionsRelaxTheSyntax() {
    String file = save(folder, "a.json", "// people\n[{firstName: 'A]', /* } */ age: 007}]");
    Map<String, String> options =
        Map.of(
            "allowComments",
            "true",
            "allowSingleQuotes",
            "true",
            "allowUnquotedFieldNames",
            "true",
            "allowNumericLeadingZeros",
            "true");
    assertThat(JsonTest_SparseSchema.read(spark()).options(options).json(file).collectAsList())
        .containsExactly(new Sparse("A]", 7));
  }

  @Test
  void anEmptyFileIsRefusedButAnEmptyArrayIsNot() {
    assertRefused("", () -> sales().json(save(folder, "a.json", " \n")).count())
        .hasMessageContaining("allowEmptyFiles()");
    assertThat(
            sales()
                .json(save(folder, "b.json", "[ ]"), save(folder, "part-00000-1.json", ""))
                .count())
        .isZero();
  }
}
