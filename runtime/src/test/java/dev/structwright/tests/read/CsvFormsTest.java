package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.read.Saved.CLEAN;
import static dev.structwright.tests.read.Saved.FIRST;
import static dev.structwright.tests.read.Saved.HEADER;
import static dev.structwright.tests.read.Saved.SALES;
import static dev.structwright.tests.read.Saved.SECOND;
import static dev.structwright.tests.read.Saved.byFile;
import static dev.structwright.tests.read.Saved.gzip;
import static dev.structwright.tests.read.Saved.sales;
import static dev.structwright.tests.read.Saved.save;
import static dev.structwright.tests.read.Saved.saveAll;
import static dev.structwright.tests.read.Saved.utf8;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.RecordReader;
import dev.structwright.tests.read.Saved.Sale;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvFormsTest {
  @TempDir Path folder;

  @SparkSchema
  record Pair(String a, String b) {}

  @Test
  void everyFormGivesTheSameRecordsWithNoOption() {
    Map<String, byte[]> forms = new TreeMap<>();
    BiConsumer<String, String> text = (name, content) -> forms.put(name, utf8(content));
    text.accept("clean", CLEAN);
    text.accept(
        "order",
        "note,tier,paid,day,price,name,id\n,GOLD,true,2024-01-31,1500,Ann,1\nby post,BASIC,false,2024-03-04,-0.25,José,12\n");
    text.accept("extra-columns", CLEAN.replaceAll("(?m)^(?=.)", "x,x,"));
    text.accept("unnamed-index", "," + HEADER + "0," + FIRST + "1," + SECOND);
    text.accept("header-case", HEADER.toUpperCase(Locale.ROOT) + FIRST + SECOND);
    text.accept("spaces", CLEAN.replace(",", " , "));
    text.accept("mark", "\uFEFF" + CLEAN);
    forms.put("utf16le", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE));
    forms.put("utf16be", ("\uFEFF" + CLEAN).getBytes(UTF_16BE));
    forms.put("utf16-unmarked", CLEAN.getBytes(UTF_16LE));
    forms.put("utf32", ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-32LE")));
    text.accept("semicolon", CLEAN.replace(',', ';'));
    text.accept("tab", CLEAN.replace(',', '\t'));
    text.accept("pipe", CLEAN.replace(',', '|'));
    text.accept("sep-line", "sep=^\r\n" + CLEAN.replace(',', '^'));
    text.accept("crlf", CLEAN.replace("\n", "\r\n"));
    text.accept("cr", CLEAN.replace('\n', '\r'));
    text.accept(
        "mixed-ends", HEADER.replace("\n", "\r\n") + FIRST.replace('\n', '\r') + SECOND.strip());
    text.accept("all-quoted", CLEAN.replace(",", "\",\"").replaceAll("(?m)^(.+)$", "\"$1\""));
    text.accept("quoted-and-padded", CLEAN.replace("by post", " \"by post\" "));
    text.accept("empty-rows", "\n" + HEADER + "\n" + FIRST + "  \n,,,,,,\n" + SECOND + ",,\n\n");
    text.accept("trailing-separator", CLEAN.replace("\n", ",\n"));
    text.accept("trailing-in-rows", HEADER + (FIRST + SECOND).replace("\n", ",\n"));
    text.accept("trailing-in-header", HEADER.replace("\n", ",\n") + FIRST + SECOND);
    text.accept("title", "Sales, \"spring\n\n" + CLEAN.replace(',', ';'));
    text.accept("details", "name,Export 7,,,,,\nday,2024-05-01,,,,,\n,,,,,,\n" + CLEAN);
    text.accept(
        "spellings",
        HEADER
            + "1,Ann,1.5E3,2024/01/31,TRUE,gold,\n12.0,José,−.25,4 Mar 2024,False,Basic,by post\n");
    text.accept("fenced", "```csv\n" + CLEAN + "```\n\n");
    forms.put(
        "fenced-utf16", ("```\r\nsep=^\r\n" + CLEAN.replace(',', '^') + "```").getBytes(UTF_16LE));
    text.accept("ruled-title", "~~~~~\nSales\n~~~~~\n" + CLEAN);
    text.accept(
        "full-width", CLEAN.replace("12", "１２").replace("-0.25", "－０．２５").replace("GOLD", "ＧＯＬＤ"));
    text.accept("exact-header", "ID," + HEADER + "x," + FIRST + "y," + SECOND);
    forms.put("packed.csv.gz", gzip(CLEAN));
    forms.put("packed-unnamed.csv", gzip(CLEAN));

    Map<String, List<Sale>> read = byFile(sales().csv(saveAll(folder, forms)));

    assertThat(read).containsOnlyKeys(forms.keySet());
    read.forEach((name, records) -> assertThat(records).as(name).isEqualTo(SALES));
  }

  @Test
  void quotesKeepWhatIsInThem() {
    String file =
        save(folder, "q.csv", "a,b\n\"x,\"\"y\"\"\r\nz\",\" \"\n5\" pipe,\"\"\n\"c:\\\",\n");
    assertThat(CsvFormsTest_PairSchema.read(spark()).csv(file).collectAsList())
        .containsExactly(
            new Pair("x,\"y\"\r\nz", " "), new Pair("5\" pipe", ""), new Pair("c:\\", null));
  }

  @Test
  void pathsMayHaveSpacesBracketsAndGlobs() {
    String file = save(folder, "my files [2024] (2) {a} 100%/a.csv", CLEAN);
    String parent = Path.of(file).getParent().toString();
    for (String path : List.of(file, parent, parent + "/*.csv", folder + "/my*/a.{csv,tsv}")) {
      assertThat(sales().csv(path).collectAsList()).as(path).isEqualTo(SALES);
    }
  }

  @Test
  void foldersMayBeNamedInOtherScripts() {
    assumeTrue(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding")),
        "Java cannot name such a file in this locale");
    assertThat(sales().csv(save(folder, "продажи 売上/a.csv", CLEAN)).collectAsList())
        .isEqualTo(SALES);
  }

  @Test
  void foldersCanGiveColumns() {
    save(folder, "a=007/x.csv", "b\none\n");
    save(folder, "a=x%2Fy/x.csv", "b\ntwo\n");
    assertThat(CsvFormsTest_PairSchema.read(spark()).csv(folder.toString()).collectAsList())
        .containsExactlyInAnyOrder(new Pair("007", "one"), new Pair("x/y", "two"));
  }

  @Test
  void optionsSettleWhatAFileDoesNotSay() {
    String text =
        "id§name§price§day§paid§tier§note\n1§Ann§1.500§31/01/2024§true§GOLD§n/a\n12§José§-0,25§4/3/2024§false§BASIC§by post\n";
    String file = save(folder, "a.csv", text.getBytes(Charset.forName("windows-1252")));
    assertThat(
            sales()
                .charset("windows-1252")
                .delimiter('§')
                .decimalComma()
                .dateFormat("dd/MM/yyyy")
                .nullValues("n/a")
                .csv(file)
                .collectAsList())
        .isEqualTo(SALES);
  }

  @Test
  void sparksOptionsAreFollowedOrRefused() {
    save(folder, "a.txt", "# made by hand\n'it\\'s':: b\n");
    save(folder, "other.bin", "no");
    RecordReader<Pair> reader = CsvFormsTest_PairSchema.read(spark());
    Map<String, String> options =
        Map.of(
            "comment",
            "#",
            "quote",
            "'",
            "escape",
            "\\",
            "delimiter",
            "::",
            "pathGlobFilter",
            "*.txt");
    assertThat(
            reader
                .options(options)
                .option("header", false)
                .option("ignoreLeadingWhiteSpace", false)
                .csv(folder.toString())
                .collectAsList())
        .containsExactly(new Pair("it's", " b"));
    assertThat(refusalOf(() -> reader.option("mode", "PERMISSIVE")))
        .hasMessageContaining("keepRejects()");
    assertThat(refusalOf(() -> reader.charset("klingon"))).hasMessageContaining("'klingon'");
    assertThat(refusalOf(() -> reader.dateFormat("dd/bb"))).hasMessageContaining("dateFormat");
    assertThat(refusalOf(() -> reader.delimiter('\n'))).hasMessageContaining("line break");
  }

  @Test
  void aMisspeltOptionIsLoggedWithTheNearestName() {
    String file = save(folder, "a.csv", Saved.CLEAN);
    List<String> warnings =
        Warnings.of(
            () ->
                sales()
                    .option("delimeter", ";")
                    .options(Map.of("recursiveLookup", "true"))
                    .option("decimal_comma", true)
                    .option("PATHGLOBFILTER", "*")
                    .option("io.file.buffer.size", 4096)
                    .csv(file));
    assertThat(warnings).hasSize(3);
    assertThat(warnings.get(0)).contains("method decimalComma");
    assertThat(warnings.get(1)).contains("delimeter", "nearest name is delimiter.");
    assertThat(warnings.get(2)).contains("recursiveFileLookup");
  }

  @Test
  void theMachinesLocaleDoesNotMatter() {
    Locale before = Locale.getDefault();
    String file =
        save(
            folder,
            "a.csv",
            HEADER.toUpperCase(Locale.ROOT)
                + FIRST.replace("2024-01-31", "31 JANUARY 2024")
                + SECOND.replace("BASIC", "basic"));
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(sales().dateFormat("dd MMMM yyyy").csv(file).collectAsList()).isEqualTo(SALES);
    } finally {
      Locale.setDefault(before);
    }
  }
}
