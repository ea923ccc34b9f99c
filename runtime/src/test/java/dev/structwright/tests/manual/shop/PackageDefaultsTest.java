package dev.structwright.tests.manual.shop;

import static dev.structwright.testing.Frames.dataset;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.Scalar;
import dev.structwright.annotations.SparkSchema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;

class PackageDefaultsTest {
  @Scalar
  record CustomerId(long value) {}

  record Line(String productName, Money unitPrice) {}

  @SparkSchema
  record Order(CustomerId customerId, List<Line> orderLines, Map<String, Optional<Money>> fees) {}

  static final class AsText implements Converter<Money, String> {
    @Override
    public String toColumn(Money money) {
      return Long.toString(money.cents());
    }

    @Override
    public Money fromColumn(String text) {
      return new Money(Long.parseLong(text));
    }
  }

  @SparkSchema(nonNull = false, naming = Naming.AS_IS)
  record Own(String someText, @Convert(AsText.class) Money asText, Money inCents) {}

  @SparkSchema(naming = Naming.AS_IS)
  record Half(String someText) {}

  @NullUnmarked
  @SparkSchema
  record Unmarked(String someText) {}

  @Test
  void holdForEveryRecordOfThePackage() {
    StructType line =
        StructType.fromDDL("product_name string not null, unit_price bigint not null");
    assertThat(PackageDefaultsTest_OrderSchema.nested())
        .isEqualTo(
            new StructType()
                .add("customer_id", DataTypes.LongType, false)
                .add("order_lines", new ArrayType(line, false), false)
                .add("fees", new MapType(DataTypes.StringType, DataTypes.LongType, true), false));
    Order order =
        new Order(
            new CustomerId(1),
            List.of(new Line("pen", new Money(99))),
            Map.of("post", Optional.of(new Money(5))));
    Dataset<Order> rows = dataset(PackageDefaultsTest_OrderSchema.encoder(), order);
    assertThat(rows.where("order_lines[0].unit_price + fees.post = 104").collectAsList())
        .containsExactly(order);
  }

  @Test
  void giveWayToWhatARecordSays() {
    assertThat(PackageDefaultsTest_OwnSchema.nested())
        .isEqualTo(StructType.fromDDL("someText string, asText string, inCents bigint"));
    assertThat(PackageDefaultsTest_HalfSchema.nested())
        .isEqualTo(StructType.fromDDL("someText string not null"));
    assertThat(PackageDefaultsTest_UnmarkedSchema.nested())
        .isEqualTo(StructType.fromDDL("some_text string"));
  }
}
