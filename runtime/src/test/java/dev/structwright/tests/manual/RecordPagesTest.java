package dev.structwright.tests.manual;

import static dev.structwright.testing.Frames.dataset;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** The examples of the pages on types and on flattening. */
class RecordPagesTest {
  record Money(long cents) {}

  static final class InCents implements Converter<Money, Long> {
    @Override
    public Long toColumn(Money money) {
      return money.cents();
    }

    @Override
    public Money fromColumn(Long cents) {
      return new Money(cents);
    }
  }

  @SparkSchema(nonNull = true, naming = Naming.SNAKE_CASE)
  record Product(
      @Meta(key = "comment", value = "The catalogue's key") long productId,
      @Name("SKU") String code,
      Optional<String> note,
      @Precision(value = 6, scale = 3) BigDecimal weight,
      @Convert(InCents.class) Money price) {}

  record Point(int x, int y) {}

  @SparkSchema
  record Shape(
      @Flatten Point centre,
      @Flatten(times = 2, separator = "_") List<Point> ends,
      @Flatten(
              keys = {"en", "fr"},
              prefix = "name")
          Map<String, String> names) {}

  @Test
  void mapsTheProductAsThePageSays() {
    assertThat(RecordPagesTest_ProductSchema.nested())
        .isEqualTo(
            StructType.fromDDL(
                "product_id bigint not null comment \"The catalogue's key\", SKU string not null, note string,"
                    + " weight decimal(6,3) not null, price bigint not null"));
    Product product = new Product(1, "a", Optional.empty(), new BigDecimal("1.250"), new Money(99));
    assertThat(dataset(RecordPagesTest_ProductSchema.encoder(), product).first())
        .isEqualTo(product);
  }

  @Test
  void flattensTheShapeAsThePageSays() {
    assertThat(RecordPagesTest_ShapeSchema.encode().fieldNames())
        .containsExactly(
            "centre.x",
            "centre.y",
            "ends_0_x",
            "ends_0_y",
            "ends_1_x",
            "ends_1_y",
            "name.en",
            "name.fr");
  }
}
