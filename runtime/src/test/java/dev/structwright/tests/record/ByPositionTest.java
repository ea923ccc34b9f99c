package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udaf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where Spark binds by position and no encoder can stop it: what goes wrong, and the safe way. */
class ByPositionTest {
  private static final Encoder<Size> SIZE = SizeSchema.encoder();

  static final class Largest extends Aggregator<Size, Size, Size> {
    private static final long serialVersionUID = 1L;

    @Override
    public Size zero() {
      return new Size(0, 0);
    }

    @Override
    public Size reduce(Size most, Size next) {
      return new Size(Math.max(most.width(), next.width()), Math.max(most.height(), next.height()));
    }

    @Override
    public Size merge(Size one, Size other) {
      return reduce(one, other);
    }

    @Override
    public Size finish(Size most) {
      return most;
    }

    @Override
    public Encoder<Size> bufferEncoder() {
      return SIZE;
    }

    @Override
    public Encoder<Size> outputEncoder() {
      return SIZE;
    }
  }

  private final Dataset<Size> sizes = dataset(SIZE, new Size(1, 2));
  private final Dataset<Row> turned = frame("height int, width int", row(4, 3));

  @Test
  void unionSwapsTheColumnsOfRowsThatOnlyTheEncoderHasBound() {
    assertThat(turned.as(SIZE).first()).isEqualTo(new Size(3, 4));
    assertThat(sizes.union(turned.as(SIZE)).collectAsList())
        .containsExactly(new Size(1, 2), new Size(4, 3));

    Dataset<Size> all = sizes.union(SizeSchema.asNested(turned));

    assertThat(all.collectAsList()).containsExactly(new Size(1, 2), new Size(3, 4));
  }

  @Test
  void insertIntoSwapsTheColumnsOfATableInAnotherOrder(@TempDir Path folder) {
    turned.limit(0).write().option("path", folder.resolve("sizes").toString()).saveAsTable("sizes");
    try {
      sizes.write().insertInto("sizes");
      assertThat(spark().table("sizes").as(SIZE).collectAsList()).containsExactly(new Size(2, 1));

      Reshape.conform(sizes, spark().table("sizes").schema()).write().insertInto("sizes");
      assertThat(spark().table("sizes").as(SIZE).collectAsList())
          .containsExactlyInAnyOrder(new Size(2, 1), new Size(1, 2));
    } finally {
      spark().sql("drop table sizes");
    }
  }

  @Test
  void udafTakesItsArgumentsInOrderAndCastsThem() {
    UserDefinedFunction largest = udaf(new Largest(), SIZE);
    Dataset<Row> fractions = frame("width double, height double", row(3.9, 4.9));

    assertThat(turned.select(largest.apply(col("height"), col("width"))).first())
        .isEqualTo(row(row(4, 3)));
    assertThat(fractions.select(largest.apply(col("width"), col("height"))).first())
        .isEqualTo(row(row(3, 4)));
  }

  @Test
  @ClassicOnly("On Connect, Spark cannot select an aggregator whose result is a struct.")
  void anAggregatorOverRecordsBindsByNameAndRefusesALossyColumn() {
    Dataset<Size> most = SizeSchema.asNested(turned).select(new Largest().toColumn());

    assertThat(most.first()).isEqualTo(new Size(3, 4));
    assertRefused(
        "width", () -> SizeSchema.asNested(frame("width double, height int", row(3.9, 4))));
  }
}
