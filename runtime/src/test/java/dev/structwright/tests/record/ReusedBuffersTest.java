package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/**
 * The encoder reuses its buffers, which an expression that remembers its last argument must not
 * see.
 */
class ReusedBuffersTest {
  record Nothing() {}

  record Inner(String text) {}

  @SparkSchema
  record Word(String text, Inner inner, List<String> list, Nothing mark, List<Nothing> marks) {}

  /**
   * Three texts of each length in a row, to beyond every size at which the encoder changes its way.
   */
  private static String text(long number) {
    return String.valueOf(number % 3).repeat((int) (number / 3));
  }

  private static Dataset<Word> words() {
    return spark()
        .range(0, 3 * 300, 1, 1)
        .map(
            (MapFunction<Long, Word>)
                i ->
                    new Word(
                        text(i),
                        new Inner(text(i)),
                        List.of(text(i)),
                        new Nothing(),
                        List.of(new Nothing())),
            ReusedBuffersTest_WordSchema.encoder());
  }

  @Test
  void givesEachRowItsOwnTextAtEveryLength() {
    List<Row> expected =
        IntStream.range(0, 3 * 300).mapToObj(i -> row(text(i), text(i), text(i))).toList();
    Column[] remembered =
        Stream.of("text", "inner.text", "list[0]")
            .map(path -> regexp_replace(lit("x"), lit("x"), expr(path)))
            .toArray(Column[]::new);
    everyWay(() -> assertThat(words().select(remembered).collectAsList()).isEqualTo(expected));
  }

  @Test
  void prunesASerializerThatHasEmptyRecords() {
    assertThat(texts(words().select("mark", "marks", "inner.text").limit(1)))
        .containsExactly("{'mark':{},'marks':[{}],'text':''}");
  }
}
