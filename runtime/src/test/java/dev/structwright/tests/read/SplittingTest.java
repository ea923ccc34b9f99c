package dev.structwright.tests.read;

import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.read.Saved.assertRejects;
import static dev.structwright.tests.read.Saved.save;
import static dev.structwright.tests.read.Saved.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.SparkOptions;
import dev.structwright.internal.files.csv.CsvFormat;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a file is cut into pieces, they give the rows that the whole file gives. */
class SplittingTest {
  private static final Configuration HADOOP = new Configuration();

  @TempDir Path folder;

  @SparkSchema
  record Line(int n, String text) {}

  private static RecordReader<Line> lines() {
    return SplittingTest_LineSchema.read(spark());
  }

  @Test
  void aLargeCsvSplitsAndKeepsLineBreaksThatComeLate() {
    StringBuilder text = new StringBuilder("A title\nn,text\n");
    List<Line> expected = new ArrayList<>();
    for (int n = 0; n < 30_000; n++) {
      // This value spans several pieces, and each of its lines would pass for a row.
      String value =
          n == 25_000
              ? "7,inner\n".repeat(20_000)
              : n > 25_000 && n % 3 == 0 ? "a\r\n\"b\"" : "plain";
      expected.add(new Line(n, value));
      text.append(n)
          .append(',')
          .append(value.equals("plain") ? value : '"' + value.replace("\"", "\"\"") + '"')
          .append('\n');
    }
    String file = save(folder, "a.csv", text.toString());
    withConf(
        "spark.sql.files.maxPartitionBytes",
        50_000,
        () -> {
          Dataset<Line> rows = lines().csv(file);
          assertThat(rows.collectAsList()).isEqualTo(expected);
          assertThat(
                  rows.select(functions.spark_partition_id()).collectAsList().stream().distinct())
              .hasSizeGreaterThan(6);
        });
  }

  @Test
  void jsonLinesSplitAndReportTheirLine() {
    String text =
        IntStream.range(0, 5_000)
            .mapToObj(n -> "{\"n\":" + (n == 4_000 ? "1.5" : n) + "}\r\n")
            .collect(Collectors.joining());
    String file = save(folder, "a.json", text);
    withConf(
        "spark.sql.files.maxPartitionBytes",
        16_000,
        () -> {
          Checked<Line> result = lines().keepRejects().json(file);
          assertThat(
                  result.rows().select(functions.spark_partition_id()).collectAsList().stream()
                      .distinct())
              .hasSize(4);
          assertThat(result.rows().count()).isEqualTo(4_999);
          assertRejects(result, "4001|n|1.5|*not a whole number*");
        });
  }

  @Test
  void piecesOfAnyBytesAgreeWithTheWhole() throws IOException {
    Random random = new Random(5);
    String[] parts = {
      "\"",
      "\"",
      "\"\"",
      ",",
      ",",
      "\n",
      "\n",
      "\r\n",
      "\r",
      " ",
      "1",
      "2,x\n",
      "é",
      "\\",
      "\\\"",
      "Total,3\n"
    };
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder(round % 2 == 0 ? "é\nn,text\n" : "n,text\r\n");
      random.ints(40, 0, parts.length).forEach(i -> text.append(parts[i]));
      ReadSettings settings =
          SparkOptions.set(
              ReadSettings.DEFAULTS, "maxCharsPerColumn", round % 3 == 0 ? "9" : "999");
      if (round % 5 < 2) {
        settings = SparkOptions.set(settings, "escape", round % 5 == 0 ? "\\" : "\"");
      }
      Charset charset =
          Charset.forName(
              List.of("UTF-8", "UTF-8", "UTF-8", "UTF-8", "windows-1252", "windows-1252", "UTF-16")
                  .get(round % 7));
      settings = SparkOptions.set(settings, "charset", charset.name());
      byte[] bytes = text.toString().getBytes(charset);
      String file = save(folder, "a.csv", bytes);
      assertThat(read(file, bytes.length, 1 + random.nextInt(25), settings))
          .as("%s", text)
          .isEqualTo(read(file, bytes.length, bytes.length, settings));
    }
  }

  @Test
  void piecesOfWellFormedFilesGiveWhatWasWritten() throws IOException {
    Random random = new Random(6);
    String[] parts = {"\"", ",", "\n", "\r\n", "1,", "\",\"", "€"};
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder("\uFEFFn,text\n");
      List<String> expected = new ArrayList<>();
      for (int n = 0; n < 8; n++) {
        String value =
            random
                .ints(random.nextInt(5), 0, parts.length)
                .mapToObj(i -> parts[i])
                .collect(Collectors.joining());
        expected.add("[" + n + "," + value + "]");
        text.append(n).append(",\"").append(value.replace("\"", "\"\"")).append("\"\n");
      }
      byte[] bytes = utf8(text.toString());
      assertThat(
              read(
                  save(folder, "a.csv", bytes),
                  bytes.length,
                  1 + random.nextInt(20),
                  ReadSettings.DEFAULTS))
          .isEqualTo(expected);
    }
  }

  @Test
  void rowsMayCrossEveryBufferInEveryCharset() throws IOException {
    String value = "売\"\n😀".repeat(9);
    String text = "n,text\n" + ("1,\"" + value.replace("\"", "\"\"") + "\"\n").repeat(3_001);
    for (String charset : List.of("UTF-8", "UTF-16", "GB18030")) {
      byte[] bytes = text.getBytes(Charset.forName(charset));
      assertThat(
              read(
                  save(folder, "a.csv", bytes),
                  bytes.length,
                  100_000,
                  SparkOptions.set(ReadSettings.DEFAULTS, "charset", charset)))
          .hasSize(3_001)
          .containsOnly("[1," + value + "]");
    }
  }

  private static List<String> read(String file, int size, int step, ReadSettings settings)
      throws IOException {
    CsvFormat format =
        new CsvFormat(Targets.of(SplittingTest_LineSchema.class, "LineType", settings));
    List<String> rows = new ArrayList<>();
    for (int start = 0; start < size; start += step) {
      FileSegment segment =
          new FileSegment(
              new org.apache.hadoop.fs.Path(file),
              start,
              Math.min(size, start + step),
              size,
              false,
              HADOOP);
      try (RowSource source = format.open(segment, settings)) {
        while (source.advance()) {
          try {
            rows.add(source.row().toString());
          } catch (BadRow e) {
            rows.add(source.line() + " " + source.text() + " " + e.reason());
          }
        }
      }
    }
    return rows;
  }
}
