package dev.structwright.tests.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.testing.Command;
import java.io.File;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * A generated class loads, and its schemas and lenses work, where Catalyst and spark-core are
 * absent.
 */
class WithoutCatalystTest {
  enum Size {
    SMALL,
    LARGE
  }

  record Box(Size size, BigDecimal price) {}

  @SparkSchema
  record Parcel(
      @Meta(json = "{\"unit\": \"day\"}") LocalDate sent,
      @Flatten Box box,
      List<Box> others,
      Map<String, Integer> counts,
      Optional<String> note) {}

  public static void main(String[] args) {
    assertThatThrownBy(() -> Class.forName("org.apache.spark.SparkContext"))
        .isInstanceOf(ClassNotFoundException.class);
    assertThatThrownBy(() -> Class.forName("org.apache.spark.sql.catalyst.InternalRow"))
        .isInstanceOf(ClassNotFoundException.class);
    assertThat(WithoutCatalystTest_ParcelSchema.encode().fieldNames())
        .containsExactly("sent", "box.size", "box.price", "others", "counts", "note");
    Box box = new Box(Size.SMALL, BigDecimal.ONE);
    Parcel parcel = new Parcel(LocalDate.EPOCH, box, List.of(box), Map.of(), Optional.empty());
    assertThat(
            WithoutCatalystTest_ParcelSchema.lens()
                .others()
                .each()
                .size()
                .set(parcel, Size.LARGE)
                .others())
        .containsExactly(new Box(Size.LARGE, BigDecimal.ONE));
  }

  @Test
  void theDescriptorsNeedOnlySparksApi() throws Exception {
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(entry -> !entry.matches(".*spark-(catalyst|core)_[^/\\\\]*"))
            .collect(Collectors.joining(File.pathSeparator));
    Command child =
        Command.run(
            new ProcessBuilder(
                Command.tool("java"), "-cp", classPath, WithoutCatalystTest.class.getName()));
    assertThat(child.status()).as(child.output()).isZero();
  }
}
