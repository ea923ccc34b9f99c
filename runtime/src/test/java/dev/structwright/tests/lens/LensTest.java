package dev.structwright.tests.lens;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.ansiOnAndOff;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.tests.lens.Staff.ANN;
import static dev.structwright.tests.lens.Staff.BO;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.upper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.SchemaException;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.lens.Lens;
import dev.structwright.lens.Traversal;
import dev.structwright.testing.Compiled;
import dev.structwright.testing.Sparks;
import dev.structwright.tests.edit.Plans;
import dev.structwright.tests.lens.Staff.Employee;
import dev.structwright.tests.lens.Staff.Level;
import dev.structwright.tests.lens.Staff.Payment;
import dev.structwright.tests.lens.Staff.Street;
import dev.structwright.tests.record.Shop;
import dev.structwright.tests.record.Shop_OrderSchema;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("ArrayRecordComponent")
class LensTest {
  private static final Staff_EmployeeSchema.EmployeeLens<Employee> EMPLOYEE =
      Staff_EmployeeSchema.lens();
  private static final Lens<Employee, String> STREET = EMPLOYEE.company().address().street().name();

  @SparkSchema
  record Clashing(
      int get,
      int get_,
      int set,
      int modify,
      int toColumn,
      int andThen,
      int schema,
      int lens,
      int path,
      int component,
      long[] each) {}

  private static Dataset<Employee> employees() {
    return dataset(Staff_EmployeeSchema.encoder(), ANN, BO);
  }

  @Test
  void upperCasesADeepFieldInOneLine() {
    everyWay(
        () -> {
          List<Employee> result = STREET.modify(employees(), functions::upper).collectAsList();
          assertThat(result.get(0).company().address().street())
              .isEqualTo(new Street("HIGH ST", 1));
          assertThat(result.get(1)).isEqualTo(BO);
        });
    assertThat(
            STREET.modify(ANN, name -> name.toUpperCase(Locale.ROOT)).company().address().street())
        .isEqualTo(new Street("HIGH ST", 1));
  }

  @Test
  void readsThroughEveryKindOfStep() {
    List<Lens<Employee, ?>> lenses =
        List.of(
            STREET,
            EMPLOYEE.home().number(),
            EMPLOYEE.age(),
            EMPLOYEE.routes().at(0).at(1).name(),
            EMPLOYEE.routes().at(9).at(0).name(),
            EMPLOYEE.desks().key(Level.SENIOR).name(),
            EMPLOYEE.payment().card().number());
    Object[] expected = {"high st", 2, 30, "b", null, "desk", "1234"};
    assertThat(lenses.stream().map(lens -> lens.get(ANN)).toArray()).isEqualTo(expected);
    assertThat(lenses.stream().map(lens -> lens.get(BO))).containsOnlyNulls();
    ansiOnAndOff(
        () ->
            assertThat(
                    employees()
                        .select(lenses.stream().map(Lens::toColumn).toArray(Column[]::new))
                        .collectAsList())
                .containsExactly(row(expected), row(new Object[expected.length])));
    assertThat(employees().select(STREET.toColumn()).columns()).containsExactly("street name");
    assertThat(EMPLOYEE.routes().each().each().number().getAll(ANN)).containsExactly(3, 4);
  }

  @Test
  void makesManyWritesAsOneProjection() {
    everyWay(
        () -> {
          Dataset<Employee> rows = employees();
          Dataset<Employee> result =
              Staff_EmployeeSchema.edit(rows)
                  .set(EMPLOYEE.level(), Level.SENIOR)
                  .set(EMPLOYEE.page(), URI.create("urn:new"))
                  .set(EMPLOYEE.age(), (Integer) null)
                  .set(EMPLOYEE.home(), new Street("new", 1))
                  .modify(EMPLOYEE.home().number(), n -> n.plus(1))
                  .set(EMPLOYEE.desks().values().name(), col("full_name"))
                  .modify(EMPLOYEE.pay(), pay -> pay.multiply(2))
                  .apply();
          assertThat(result.schema()).isEqualTo(Staff_EmployeeSchema.nested());
          assertThat(result.first())
              .isEqualTo(
                  new Employee(
                      "Ann",
                      Level.SENIOR,
                      ANN.company(),
                      Optional.of(new Street("new", 2)),
                      OptionalInt.empty(),
                      URI.create("urn:new"),
                      new BigDecimal("21.00"),
                      ANN.routes(),
                      ANN.skills(),
                      Map.of(Level.SENIOR, new Street("Ann", 5)),
                      ANN.payment()));
          if (!Sparks.isConnect()) {
            assertThat(Plans.isOneProjection(result, rows)).isTrue();
            assertThat(result.queryExecution().optimizedPlan().toString())
                .doesNotContain("DeserializeToObject");
          }
        });
  }

  @Test
  void keepsALooserSchemaAndStillRefusesNull(@TempDir Path folder) {
    Dataset<Employee> file = throughParquet(employees(), folder).as(Staff_EmployeeSchema.encoder());
    assertThat(EMPLOYEE.home().set(EMPLOYEE.fullName().set(file, "x"), new Street("y", 1)).schema())
        .isEqualTo(file.schema());
    everyWay(
        () -> {
          for (Dataset<Employee> rows : List.of(file, employees())) {
            assertRefused(
                "home.number",
                () -> EMPLOYEE.home().number().set(rows, lit(null)).toDF().collect());
            assertRefused(
                "home.number",
                () ->
                    EMPLOYEE
                        .home()
                        .set(rows, expr("named_struct('number', int(null), 'street name', '')"))
                        .toDF()
                        .collect());
          }
        });
    assertRefused("full_name", () -> EMPLOYEE.fullName().set(file, (String) null));
    assertRefused(
        "routes.number", () -> EMPLOYEE.routes().each().each().number().modify(ANN, n -> null));
  }

  @Test
  void writesAConstantToANarrowerColumnIfItFits() {
    Dataset<Shop.Order> narrow =
        Shop.orders().withColumn("id", lit(1)).as(Shop_OrderSchema.encoder());
    assertThat(Shop_OrderSchema.lens().id().set(narrow, 5L).first().id()).isEqualTo(5);
    assertRefused("id", () -> Shop_OrderSchema.lens().id().set(narrow, 1L << 40));
  }

  @Test
  void refusesAResultOfAnotherTypeWhenThePlanIsBuilt() {
    assertRefused(
            "company.address.street.street name",
            () -> STREET.modify(employees(), functions::length))
        .isInstanceOf(SchemaException.class)
        .hasMessageContainingAll("int", "string");
    assertRefused("age", () -> EMPLOYEE.age().modify(employees(), age -> age.multiply(1.5)));
    assertRefused(
        "home.extra",
        () -> EMPLOYEE.home().modify(employees(), home -> home.withField("extra", lit(1))));
  }

  @Test
  void refusesAValueThatTheRecordCannotHold() {
    ansiOnAndOff(
        () -> {
          assertRefused(
                  "level", () -> EMPLOYEE.level().set(employees(), lit("BOSS")).toDF().collect())
              .hasMessageContaining("JUNIOR, SENIOR");
          assertRefused(
              "pay",
              () ->
                  EMPLOYEE.pay().modify(employees(), pay -> pay.multiply(10_000)).toDF().collect());
          assertRefused("pay", () -> EMPLOYEE.pay().set(employees(), new BigDecimal("0.001")));
        });
  }

  @Test
  void writesToACaseOnlyWhereItIsTheCase() {
    Payment.Card card = new Payment.Card("9");
    assertThat(EMPLOYEE.payment().card().set(employees(), card).collectAsList())
        .extracting(Employee::payment)
        .containsExactly(card, new Payment.Cash());
    assertThat(EMPLOYEE.payment().set(employees(), card).collectAsList())
        .extracting(Employee::payment)
        .containsExactly(card, card);
    assertThat(EMPLOYEE.payment().card().set(BO, card)).isEqualTo(BO);
    assertRefused("payment.Card", () -> EMPLOYEE.payment().card().set(ANN, null));
  }

  @Test
  void writesTheWholeRecord() {
    Dataset<Employee> renamed =
        EMPLOYEE.modify(
            employees(), all -> all.withField("full_name", upper(all.getField("full_name"))));
    assertThat(renamed.schema()).isEqualTo(Staff_EmployeeSchema.nested());
    assertThat(renamed.collectAsList())
        .containsExactly(EMPLOYEE.fullName().set(ANN, "ANN"), EMPLOYEE.fullName().set(BO, "BO"));
    assertThat(EMPLOYEE.set(employees(), BO).collectAsList()).containsExactly(BO, BO);
  }

  @Test
  void composesWithAnotherRecordsLens() {
    Lens<Employee, String> both =
        EMPLOYEE.company().andThen(Staff_CompanySchema.lens().address().street().name());
    assertThat(both.set(employees(), "x").first())
        .isEqualTo(both.set(ANN, "x"))
        .isEqualTo(STREET.set(ANN, "x"));
  }

  @Test
  void travelsIntoTasks() {
    Traversal<Employee, String> names = EMPLOYEE.desks().key(Level.SENIOR).name();
    Dataset<Employee> result =
        employees()
            .map(
                (MapFunction<Employee, Employee>) each -> names.set(each, "x"),
                Staff_EmployeeSchema.encoder());
    assertThat(result.first().desks()).isEqualTo(Map.of(Level.SENIOR, new Street("x", 5)));
  }

  @Test
  void givesACollidingNameAnUnderscore() {
    Clashing record = new Clashing(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, new long[] {11});
    var root = LensTest_ClashingSchema.lens();
    assertThat(
            Stream.of(
                    root.get__(),
                    root.get_(),
                    root.set_(),
                    root.modify_(),
                    root.toColumn_(),
                    root.andThen_(),
                    root.schema(),
                    root.lens(),
                    root.path(),
                    root.component())
                .map(lens -> lens.get(record)))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(root.each().each().modify(record, n -> n + 1).each()).containsExactly(12);
    assertThat(record.each()).containsExactly(11);
  }

  @Test
  void refusesANegativeIndexAndANullKey() {
    assertRefused("routes", () -> EMPLOYEE.routes().at(-1));
    assertRefused("desks", () -> EMPLOYEE.desks().key(null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "company().adress()",
        "fullName().set(rows, 1)",
        "level().set(one, \"SENIOR\")",
        "routes().each().get(one)",
        "skills().at(0)",
        "desks().key(\"SENIOR\")"
      })
  void doesNotCompileWhenMisused(String use, @TempDir Path folder) {
    String source =
        "import dev.structwright.tests.lens.*; class Use { Object use(org.apache.spark.sql.Dataset<Staff.Employee> rows, Staff.Employee one) {"
            + " return Staff_EmployeeSchema.lens().%s; } }";
    Compiled.of(folder, Map.of("Use", source.formatted("fullName().set(rows, \"x\")")));
    assertThatThrownBy(() -> Compiled.of(folder, Map.of("Use", source.formatted(use))))
        .isInstanceOf(Compiled.Failure.class);
  }
}
