package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.read.Saved.save;
import static dev.structwright.tests.read.Saved.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every codec gives all the rows, or an error. */
class CompressionTest {
  @TempDir Path folder;

  @SparkSchema
  record Item(Integer id, String name) {}

  private static RecordReader<Item> items() {
    return CompressionTest_ItemSchema.read(spark());
  }

  private List<String> read(String extension, byte[] bytes) throws IOException {
    return Targets.csv(CompressionTest_ItemSchema.class, save(folder, "a.csv." + extension, bytes));
  }

  private static String rows(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(n -> n + ",n" + n + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Packs {@code text} in writes of {@code step} bytes. Writers of text hand over 8192 at a time.
   */
  private static byte[] pack(String extension, String text, int step) throws IOException {
    byte[] plain = utf8(text);
    if (extension.equals("zst")) {
      return Zstd.compress(plain);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CompressionCodec codec =
        Targets.CODECS.getCodec(new org.apache.hadoop.fs.Path("a." + extension));
    try (OutputStream out = codec.createOutputStream(bytes)) {
      for (int at = 0; at < plain.length; at += step) {
        out.write(plain, at, Math.min(step, plain.length - at));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  @Test
  void whatSparkPacksReadsBackAlsoWhenEmpty() {
    List<String> codecs = List.of("gzip", "bzip2", "deflate", "snappy", "lz4");
    for (String codec : codecs) {
      Dataset<Row> rows =
          spark().range(0, 1000, 1, 2).where("id >= 500").selectExpr("int(id) id", "'n' name");
      rows.write().option("compression", codec).json(folder + "/" + codec);
    }
    assertThat(items().json(folder + "/*").count()).isEqualTo(500L * codecs.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "deflate", "snappy", "lz4", "zst"})
  void joinedFilesGiveAllTheirRows(String extension) throws IOException {
    byte[] joined =
        join(
            pack(extension, "id,name\n" + rows(0, 25_000), Integer.MAX_VALUE),
            pack(extension, "", 1),
            pack(extension, rows(25_000, 50_000) + "50000,n50000", 8192));
    assertThat(read(extension, joined))
        .isEqualTo(
            IntStream.rangeClosed(0, 50_000).mapToObj(n -> "[" + n + ",n" + n + "]").toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "deflate", "snappy", "lz4", "zst"})
  void aFileThatIsCutAnywhereIsAnError(String extension) throws IOException {
    byte[] first = pack(extension, "id,name\n" + rows(0, 5), 8192);
    byte[] small = join(first, pack(extension, rows(5, 9), 8192));
    for (int length = 1; length < small.length; length++) {
      // A cut just there leaves the first file, whole.
      if (length != first.length) {
        assertCutIsNoticed(extension, small, length);
      }
    }
    byte[] large = pack(extension, "id,name\n" + rows(0, 25_000), 8192);
    for (int eighth = 1; eighth <= 8; eighth++) {
      assertCutIsNoticed(extension, large, large.length * eighth / 8 - 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "lz4"})
  void aCutBetweenTwoBlocksIsNoticedByItsUnfinishedLine(String extension) throws IOException {
    byte[] bytes = pack(extension, "id,name\n" + rows(0, 25_000), 8192);
    int firstBlock = 8 + ByteBuffer.wrap(bytes).getInt(4);
    assertCutIsNoticed(extension, bytes, firstBlock);
  }

  private void assertCutIsNoticed(String extension, byte[] bytes, int length) {
    assertThatThrownBy(
            () -> read(extension, Arrays.copyOf(bytes, length)),
            "%d of %d bytes",
            length,
            bytes.length)
        .isInstanceOf(IOException.class);
  }

  @Test
  void noSettingLetsACutFilePass() throws IOException {
    byte[] bytes = pack("snappy", "id,name\n" + rows(0, 40_000), 8192);
    String file = save(folder, "a.csv.snappy", Arrays.copyOf(bytes, bytes.length - 9));
    Checked<Item> result = items().keepRejects().csv(file);
    assertRefused("", () -> result.rows().count()).hasMessageContainingAll(file, "cut short");
    assertRefused("", () -> result.rejects().count());
    assertRefused("", () -> items().csv(save(folder, "part-00000.csv.gz", "")))
        .hasMessageContaining("is empty");
  }

  @Test
  void aSignatureIsEnoughWhereTheNameSaysNothing() throws IOException {
    List<String> extensions = List.of("gz", "bz2", "zst");
    for (String extension : extensions) {
      save(folder, extension + ".csv", pack(extension, "id,name\n" + rows(0, 9), 8192));
    }
    assertThat(items().csv(folder.toString()).count()).isEqualTo(9L * extensions.size());
  }
}
