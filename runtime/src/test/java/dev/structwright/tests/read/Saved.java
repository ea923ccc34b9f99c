package dev.structwright.tests.read;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Writes small files, and holds the record that most tests read them as. */
final class Saved {
  enum Tier {
    GOLD,
    BASIC
  }

  @SparkSchema(nonNull = true)
  record Sale(
      int id,
      String name,
      double price,
      LocalDate day,
      boolean paid,
      Tier tier,
      @Nullable String note) {}

  static final String HEADER = "id,name,price,day,paid,tier,note\n";
  static final String FIRST = "1,Ann,1500.0,2024-01-31,true,GOLD,\n";
  static final String SECOND = "12,José,-0.25,2024-03-04,false,BASIC,by post\n";
  static final String CLEAN = HEADER + FIRST + SECOND;
  static final List<Sale> SALES =
      List.of(
          new Sale(1, "Ann", 1500, LocalDate.of(2024, 1, 31), true, Tier.GOLD, null),
          new Sale(12, "José", -0.25, LocalDate.of(2024, 3, 4), false, Tier.BASIC, "by post"));

  private Saved() {}

  static RecordReader<Sale> sales() {
    return Saved_SaleSchema.read(spark());
  }

  static String save(Path folder, String name, String text) {
    return save(folder, name, utf8(text));
  }

  static String save(Path folder, String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(utf8(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Saves each form as a file of one folder, which one job then reads. */
  static String saveAll(Path folder, Map<String, byte[]> forms) {
    forms.forEach((name, bytes) -> save(folder, name, bytes));
    return folder.toString();
  }

  /** Returns the records of each file, by its name. */
  static <T> Map<String, List<T>> byFile(Dataset<T> rows) {
    List<String> files =
        rows.select(functions.input_file_name()).as(Encoders.STRING()).collectAsList();
    List<T> records = rows.collectAsList();
    Map<String, List<T>> found = new TreeMap<>();
    for (int i = 0; i < files.size(); i++) {
      found
          .computeIfAbsent(files.get(i).replaceAll(".*/", ""), name -> new ArrayList<>())
          .add(records.get(i));
    }
    return found;
  }

  /** Returns each reject as "line|column|value|reason". */
  static List<String> rejects(Checked<?> result) {
    return result.rejects().collectAsList().stream()
        .map(
            row ->
                row.getAs("line")
                    + "|"
                    + row.getAs("column")
                    + "|"
                    + row.getAs("value")
                    + "|"
                    + row.getAs("reason"))
        .toList();
  }

  /** Asserts one reject for each pattern, in which * stands for any text. */
  static void assertRejects(Checked<?> result, String... patterns) {
    List<String> found = rejects(result);
    assertThat(found).hasSameSizeAs(patterns);
    for (int i = 0; i < patterns.length; i++) {
      assertThat(found.get(i)).matches("(?s)\\Q" + patterns[i].replace("*", "\\E.*\\Q") + "\\E");
    }
  }
}
