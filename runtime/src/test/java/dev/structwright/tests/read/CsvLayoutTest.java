package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.read.Saved.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.StructwrightException;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.RecordReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing around a header is dropped or taken for data without a word. A slash is a line break. */
class CsvLayoutTest {
  private static final String SPARKS_NAME = "part-00000-" + new UUID(1, 2) + "-c000.csv";

  @TempDir Path folder;

  @SparkSchema
  record Note(String who, String text) {}

  @SparkSchema
  record Stock(int id, String item, Double price) {}

  @SparkSchema
  record Word(String word) {}

  private static final Map<String, Class<?>> RECORDS =
      Map.of(
          "Note", CsvLayoutTest_NoteSchema.class,
          "Stock", CsvLayoutTest_StockSchema.class,
          "Word", CsvLayoutTest_WordSchema.class);

  /** Returns the rows, or the refusal of the file. The option "spark" gives it Spark's name. */
  private String read(String record, String options, String text) throws IOException {
    boolean sparks = "spark".equals(options);
    String file = save(folder, sparks ? SPARKS_NAME : "a.csv", text.replace('/', '\n'));
    try {
      return String.join(
          " ",
          Targets.csv(
              RECORDS.get(record),
              file,
              options == null || sparks ? new String[0] : options.split("[= ]", -1)));
    } catch (StructwrightException e) {
      return "refused: " + e.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '^',
      textBlock =
          """
          Note!!Notes/who,text/a,b![a,b]
          Note!!Notes,/,/# Source: Paris, France/who,text/a,b![a,b]
          Stock!!Exported,2024-05-01,/Rows,3/id,item,price/1,a,2![1,a,2.0]
          Word!!Words//word/a![a]
          Note!skipRows=2!By,Ann//who,text/a,b![a,b]
          Note!!who,text/who,a/b,who/text,text![who,a] [b,who] [text,text]
          Stock!!id,item,price,kind/1,item,,kind![1,item,null]
          Note!header=false skipRows=1!who,text/text,who![text,who]
          Note!header=false!Lee, Ann\thi![Lee, Ann,hi]
          Note!header=false!a,b;c/d;e![a,b,c] [d,e]
          Stock!header=false!1;a,b,c;2![1,a,b,c,2.0]
          Note!header=false emptyRows=keep!,/a,b![null,null] [a,b]
          Note!emptyRows=skip!who,text/,/a,b![a,b]
          Note!!who,text\r/a,b\r/,\r/![a,b]
          Note!spark!who,text/,/a,b![null,null] [a,b]
          Stock!!id,item,price/,,/1,a,![1,a,null]
          Note!spark!who,text/a,"C:\\\\tmp, D:"![a,C:\\tmp, D:]
          Note!spark!who,text/"a""b","\\\\,"![a"b,\\\\,]
          Note!!who,text/"\\\\,","say \\"hi\\" now"![\\,,say "hi" now]
          Note!!who,text/"\\\\,","c:\\tmp\\"![\\\\,,c:\\tmp\\]
          Note!escape="!who,text/a,"\\\\,"![a,\\\\,]
          """)
  void aLayoutWithOneReadingIsRead(String record, String options, String text, String rows)
      throws IOException {
    assertThat(read(record, options, text)).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '^',
      textBlock =
          """
          Note!!ann,hi/bob,ho/who,text/cy,hey!option("skipRows", 2)
          Note!!Notes/ann,hi//who,text!option("skipRows", 3)
          Note!spark!ann,/who,text!above its header
          Word!!ann/word/bob!above its header
          Stock!!7,,/id,item,price!above its header
          Stock!!7,a/id,item,price!above its header
          Stock!!x,a,unknown/id,item,price!above its header
          Stock!!item,id/a,1/id,item,price!above its header
          Note!!who,text/ann,hi/text,who/ho,bob!different header on line 3
          Note!!who,text/ann,hi/\uFEFF"TEXT","Who"/ho,bob!different header
          Note!!who,text/ann,hi/text;who/ho, ho;bob!different header
          Note!!who,text/ann,hi/at,by,via,who,text!different header
          Note!header=false!text,who/hi,ann!different header
          Stock!!id,item,price/1,a,2/price,item,id/3,b,4!different header
          Stock!!id,item,price/1,a,2/cost,item,id/3,b,4!different header
          Note!header=false!a,b;c!',' or ';'. Say which with delimiter
          Note!spark!,/,!option("header", false)
          Note!!```csv/who,text/a,b!code fence
          Note!!```csv/who,text/a,b/```/Enjoy, Ann!code fence
          """)
  void aFileThatWouldBeMisreadIsRefused(String record, String options, String text, String message)
      throws IOException {
    assertThat(read(record, options, text)).startsWith("refused: ").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '^',
      textBlock =
          """
          Note!who,text/\uFEFF"Who", text/a,b!header is duplicated
          Word!word/word/a!header is duplicated
          Note!who,text/,/a,b!emptyRows
          Note!who,text/x,"a\\\\b"/a,b!option("escape"
          Note!who,text/x,"a\\"/b,c"/a,b!option("escape"
          """)
  void aDoubtfulRowIsOneBadRow(String record, String text, String reason) throws IOException {
    assertThat(read(record, null, text))
        .matches("(?s)bad: (?!.*bad: ).* \\[a(,b)?]")
        .contains(reason);
  }

  @Test
  void sparksEscapesAreNotPresumedAgainstLaterEvidence() throws IOException {
    String text = "who,text/a,\"\\\\,\"/" + "a,b/".repeat(20_000) + "a,\"b\"\"\"";
    assertThat(read("Note", "spark", text)).startsWith("refused: ").contains("option(\"escape\"");
  }

  @Test
  void aSkippedTitleIsLogged() {
    String file = save(folder, "a.csv", "Notes\n\nwho,text\na,b\n");
    RecordReader<Note> notes = CsvLayoutTest_NoteSchema.read(spark());
    assertThat(Warnings.of(() -> notes.csv(file)))
        .singleElement()
        .asString()
        .contains(file, "'Notes'", "\"skipRows\", 2");
    assertThat(Warnings.of(() -> notes.option("skipRows", 2).csv(file))).isEmpty();
  }

  @Test
  void aDifferentHeaderIsAnErrorEvenWithRejects() {
    String file = save(folder, "a.csv", "id,item,price\n1,a,2\nprice,item,id\n3,b,4\n");
    assertRefused(
            "",
            () -> CsvLayoutTest_StockSchema.read(spark()).keepRejects().csv(file).rows().count())
        .hasMessageContainingAll(file, "'price,item,id'");
  }
}
