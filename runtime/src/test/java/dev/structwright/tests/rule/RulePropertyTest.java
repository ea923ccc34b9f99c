package dev.structwright.tests.rule;

import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withoutTheRule;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;

/** Random queries on checked columns, against the same queries on the plain DataFrame. */
class RulePropertyTest {
  record Place(String city, int zip) {}

  record Line(int quantity, Place from) {}

  @SparkSchema
  record Order(
      long id,
      long small,
      Place home,
      @Required Place work,
      List<Line> lines,
      Map<String, Line> spares) {}

  private static final List<String> NUMBERS =
      List.of(
          "id",
          "small",
          "home.zip",
          "work.zip",
          "length(work.city)",
          "get(lines, 0).quantity",
          "get(lines.from.zip, 1)",
          "spares['k'].from.zip",
          "size(lines)",
          "aggregate(lines.quantity, 0, (a, b) -> a + b)",
          "array_min(array(id, small))",
          "struct(small).small");

  private static Path folder;
  private static Dataset<Row> good;
  private static Dataset<Row> bad;

  @BeforeContainer
  static void store() throws IOException {
    folder = Files.createTempDirectory("rule");
    good = rows(false);
    bad = rows(true);
    spark()
        .udf()
        .register("twice", (UDF1<Long, Long>) n -> n == null ? null : 2 * n, DataTypes.LongType);
  }

  @AfterContainer
  static void clean() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }

  /** No number is zero, so a null that was read as one shows. */
  private static Dataset<Row> rows(boolean withBadValues) {
    Random salts = new Random(1);
    UnaryOperator<String> optional =
        value -> "if(hash(id, " + salts.nextInt() + ") % 5 = 0, null, " + value + ")";
    UnaryOperator<String> required = withBadValues ? optional : value -> value;
    Supplier<String> number =
        () -> required.apply("pmod(hash(id, " + salts.nextInt() + "), 5) + 1");
    Supplier<String> place =
        () -> "named_struct('city', " + optional.apply("'c'") + ", 'zip', " + number.get() + ")";
    Supplier<String> line =
        () ->
            optional.apply(
                "named_struct('quantity', "
                    + number.get()
                    + ", 'from', "
                    + optional.apply(place.get())
                    + ")");
    return throughParquet(
        spark()
            .range(1, 41)
            .selectExpr(
                required.apply("id") + " as id",
                number.get() + " as small",
                optional.apply(place.get()) + " as home",
                required.apply(place.get()) + " as work",
                optional.apply("array(" + line.get() + ", " + line.get() + ")") + " as lines",
                optional.apply("map('k', " + line.get() + ")") + " as spares"),
        folder);
  }

  record Query(
      boolean filteredBefore,
      String filter,
      String joinKey,
      String joinType,
      List<String> columns) {
    List<String> run(Dataset<Row> stored, UnaryOperator<Dataset<Row>> check) {
      Dataset<Row> rows =
          check.apply(filteredBefore ? stored.where("hash(id) % 3 <> 0") : stored).where(filter);
      if (!joinType.isEmpty()) {
        rows = rows.join(spark().range(4).toDF("k"), expr(joinKey + " = k"), joinType);
      }
      return rows.selectExpr(columns.toArray(String[]::new)).collectAsList().stream()
          .map(Row::toString)
          .sorted()
          .toList();
    }
  }

  @Property(seed = "1")
  void changesNoResultAndInventsNoValue(@ForAll("queries") Query query) {
    UnaryOperator<Dataset<Row>> check = RulePropertyTest_OrderSchema::selectNested;
    List<String> checked = query.run(good, check);
    assertThat(checked).isEqualTo(query.run(good, rows -> rows));
    withoutTheRule(() -> assertThat(query.run(good, check)).isEqualTo(checked));

    List<String> plain = query.run(bad, rows -> rows);
    List<String> unrefused = new ArrayList<>();
    Throwable thrown = catchThrowable(() -> unrefused.addAll(query.run(bad, check)));
    if (thrown == null) {
      assertThat(unrefused).isEqualTo(plain);
    } else {
      assertThat(
              refusalOf(
                  () -> {
                    throw thrown;
                  }))
          .hasMessageContaining("found null");
    }
  }

  @Provide
  Arbitrary<Query> queries() {
    Arbitrary<String> number = Arbitraries.of(NUMBERS);
    Arbitrary<String> test =
        Combinators.combine(
                number,
                Arbitraries.of(
                    "%s > 2",
                    "%s < 2",
                    "%s in (0, 1, 3)",
                    "%s is null",
                    "%s is not null",
                    "%s <=> 0",
                    "coalesce(%s, 0) < 2",
                    "twice(cast(%s as long)) < 5"))
            .as((value, form) -> form.replace("%s", value));
    Arbitrary<String> filter =
        Combinators.combine(test, Arbitraries.of(" and ", " or ", " and not "), test)
            .as((left, operator, right) -> left + operator + right);
    return Combinators.combine(
            Arbitraries.of(false, true),
            Arbitraries.oneOf(test, filter),
            number,
            Arbitraries.of("", "", "inner", "left", "right", "left_semi", "left_anti"),
            Arbitraries.oneOf(number, Arbitraries.of("home", "lines.from", "work.city"))
                .list()
                .ofMinSize(1)
                .ofMaxSize(2))
        .as(Query::new);
  }
}
