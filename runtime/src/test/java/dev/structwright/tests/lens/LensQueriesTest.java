package dev.structwright.tests.lens;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.scanOf;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Scalar;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.lens.Lens;
import dev.structwright.record.Udfs;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.lens.Staff.Address;
import dev.structwright.tests.lens.Staff.Employee;
import dev.structwright.tests.lens.Staff.Level;
import dev.structwright.tests.lens.Staff.Street;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Filters, typed selection and qualified columns. In memory, {@code get} says what is right. */
class LensQueriesTest {
  private static final Staff_EmployeeSchema.EmployeeLens<Employee> EMPLOYEE =
      Staff_EmployeeSchema.lens();
  private static final Lens<Employee, Street> OFFICE = EMPLOYEE.company().address().street();
  private static final List<Employee> BOTH = List.of(Staff.ANN, Staff.BO);

  record Parts(int month, int day) {}

  static final class InParts implements Converter<MonthDay, Parts> {
    @Override
    public Parts toColumn(MonthDay value) {
      return new Parts(value.getMonthValue(), value.getDayOfMonth());
    }

    @Override
    public MonthDay fromColumn(Parts column) {
      return MonthDay.of(column.month(), column.day());
    }
  }

  @SparkSchema
  record Feast(
      @Formerly("was") String is,
      @WhenMissing("7") int select,
      int isIn,
      @Convert(InParts.class) MonthDay on,
      List<Parts> eves,
      Set<Integer> sizes,
      List<Integer> years,
      Map<String, Integer> counts) {}

  @Scalar
  record Code(long value) {}

  @SparkSchema
  record Door(Code code) {}

  @TempDir static Path folder;

  private static Dataset<Employee> staff;

  @BeforeAll
  static void store() {
    staff =
        Staff_EmployeeSchema.asNested(
            throughParquet(spark().createDataset(BOTH, Staff_EmployeeSchema.encoder()), folder));
  }

  private static List<Lens<Employee, ?>> everyKind() {
    return List.of(
        EMPLOYEE,
        EMPLOYEE.fullName(),
        EMPLOYEE.level(),
        EMPLOYEE.company(),
        OFFICE,
        EMPLOYEE.company().address().street().number(),
        EMPLOYEE.home(),
        EMPLOYEE.age(),
        EMPLOYEE.page(),
        EMPLOYEE.pay(),
        EMPLOYEE.routes(),
        EMPLOYEE.routes().at(0).at(1),
        EMPLOYEE.skills(),
        EMPLOYEE.desks(),
        EMPLOYEE.desks().key(Level.SENIOR).name(),
        EMPLOYEE.payment(),
        EMPLOYEE.payment().cash());
  }

  private static <A> void addTests(
      Lens<Employee, A> lens, List<Column> tests, List<Boolean> ann, List<Boolean> bo) {
    for (Employee model : BOTH) {
      A value = lens.get(model);
      tests.add(lens.is(value).as("test" + tests.size()));
      ann.add(Objects.equals(lens.get(Staff.ANN), value));
      bo.add(Objects.equals(lens.get(Staff.BO), value));
    }
  }

  @Test
  void isAgreesWithEqualsForEveryKindOfValueAndIsNeverNull() {
    List<Column> tests = new ArrayList<>();
    List<Boolean> ann = new ArrayList<>();
    List<Boolean> bo = new ArrayList<>();
    everyKind().forEach(lens -> addTests(lens, tests, ann, bo));

    everyWay(
        () ->
            assertThat(staff.select(tests.toArray(Column[]::new)).collectAsList())
                .containsExactly(row(ann.toArray()), row(bo.toArray())));
  }

  @Test
  void isInTakesNullsRecordsNoValueAndThousands() {
    List<Street> streets =
        List.of(new Street("high st", 2), new Street("low rd", 1), new Street("high st", 1));
    Dataset<Row> answers =
        staff.select(
            EMPLOYEE.level().isIn(Level.JUNIOR, Level.SENIOR),
            EMPLOYEE.level().isIn(Level.SENIOR, null),
            not(EMPLOYEE.level().isIn(List.of())),
            OFFICE.isIn(streets),
            OFFICE.isIn(streets.subList(0, 2)),
            EMPLOYEE.age().isIn(IntStream.range(0, 3000).boxed().toList()).as("many"));

    assertThat(answers.collectAsList())
        .containsExactly(
            row(true, false, true, true, false, true), row(false, true, true, false, false, false));
  }

  @Test
  void comparesFieldsByNameAndSetsAndMapsInAnyOrder() {
    var feast = LensQueriesTest_FeastSchema.lens();
    Dataset<Row> stored =
        json(
            "`on` struct<day: int, month: int>, eves array<struct<day: int, month: int>>, sizes array<int>, years array<int>, counts map<string, int>",
            "{'on': {'day': 1, 'month': 5}, 'eves': [{'day': 2, 'month': 3}], 'sizes': [2, 1, 2], 'years': [1, null], 'counts': {'b': 2, 'a': 1}}");

    Row equal =
        stored
            .select(
                feast.on().is(MonthDay.of(5, 1)),
                feast.eves().is(List.of(new Parts(3, 2))),
                feast.sizes().is(Set.of(1, 2)),
                feast.years().is(Arrays.asList(1, null)),
                feast.counts().is(Map.of("a", 1, "b", 2)))
            .first();
    Row unequal =
        stored
            .select(
                feast.on().is(MonthDay.of(1, 5)),
                feast.eves().isIn(List.of(List.of(new Parts(2, 3)), List.of())),
                feast.sizes().isIn(List.of(Set.of(1), Set.of(1, 2, 3), Set.of())),
                feast.years().isIn(List.of(Arrays.asList(null, 1), List.of(1))),
                feast.counts().isIn(List.of(Map.of("a", 2, "b", 1), Map.of("a", 1))))
            .first();

    assertThat(equal).isEqualTo(row(true, true, true, true, true));
    assertThat(unequal).isEqualTo(row(false, false, false, false, false));
  }

  @Test
  void aCaseThatIsStoredAsFalseIsAbsent() {
    Dataset<Row> stored =
        json(
            "payment struct<Card: struct<number: string>, Cash: boolean>",
            "{'payment': {'Card': {'number': '1'}, 'Cash': false}}");

    Row answers =
        stored
            .select(
                EMPLOYEE.payment().is(new Staff.Payment.Card("1")),
                EMPLOYEE.payment().cash().is(null),
                EMPLOYEE.payment().cash().is(new Staff.Payment.Cash()))
            .first();

    assertThat(answers).isEqualTo(row(true, true, false));
  }

  @Test
  void refusesAValueThatTheFieldCannotStore() {
    assertRefused("pay", () -> EMPLOYEE.pay().is(new BigDecimal("0.001")));
    assertRefused("pay", () -> EMPLOYEE.pay().lit(new BigDecimal("0.001")));
    assertRefused("level", () -> EMPLOYEE.level().toColumn((String) null))
        .isInstanceOf(PathException.class);
  }

  @Test
  @ClassicOnly("It reads the plan.")
  void filtersAndSelectionsReachTheScan() {
    Dataset<Employee> filtered =
        staff
            .where(EMPLOYEE.fullName().is("Ann"))
            .where(EMPLOYEE.level().isIn(Level.JUNIOR, Level.SENIOR))
            .where(EMPLOYEE.page().is(URI.create("urn:ann")))
            .where(EMPLOYEE.home().is(new Street("low rd", 2)));
    Dataset<Row> numbers = OFFICE.select(staff).where("number = 1").select("number");

    assertThat(scanOf(filtered).metadata().apply("PushedFilters"))
        .contains(
            "EqualTo(full_name,Ann)",
            "In(level, [JUNIOR,SENIOR])",
            "EqualTo(page,urn:ann)",
            "EqualTo(home.number,2)");
    assertThat(scanOf(numbers).metadata().apply("PushedFilters"))
        .contains("EqualTo(company.address.street.number,1)");
    assertThat(scanOf(numbers).requiredSchema().catalogString())
        .isEqualTo("struct<company:struct<address:struct<street:struct<number:int>>>>");
    assertThat(filtered.collectAsList()).containsExactly(Staff.ANN);
    assertThat(numbers.collectAsList()).containsExactly(row(1));
    assertRefused("company.address.street", () -> OFFICE.select(staff).select("number").collect());
  }

  @Test
  void selectGivesWhatGetGives() {
    for (Lens<Employee, ?> lens :
        List.<Lens<Employee, ?>>of(
            EMPLOYEE,
            EMPLOYEE.level(),
            EMPLOYEE.company(),
            EMPLOYEE.age(),
            EMPLOYEE.page(),
            EMPLOYEE.routes(),
            EMPLOYEE.desks().key(Level.SENIOR).number(),
            EMPLOYEE.payment(),
            EMPLOYEE.payment().cash())) {
      assertThat(lens.select(staff).collectAsList())
          .as("%s", lens)
          .isEqualTo(BOTH.stream().map(lens::get).toList());
    }
    assertThat(EMPLOYEE.company().select(staff).schema()).isEqualTo(Staff_CompanySchema.nested());
    assertThat(EMPLOYEE.home().name().select(staff).columns()).containsExactly("street name");
  }

  @Test
  void aSelectedValueCanBeMappedAndItsEncoderServesAFunction() {
    Dataset<Level> levels = EMPLOYEE.level().select(staff);
    MapFunction<Level, Level> raise = level -> level == null ? Level.JUNIOR : Level.SENIOR;

    everyWay(
        () ->
            assertThat(levels.map(raise, levels.encoder()).collectAsList())
                .containsExactly(Level.SENIOR, Level.JUNIOR));
    assertThat(
            levels
                .select(
                    Udfs.of(levels.encoder(), levels.encoder(), raise::call).apply(col("level")))
                .collectAsList())
        .containsExactly(row("SENIOR"), row("JUNIOR"));
  }

  @Test
  void selectRefusesAnAbsentRecordUnlessItIsFilteredOut() {
    Lens<Employee, Address> address = EMPLOYEE.company().address();

    everyWay(
        () ->
            assertRefused("company.address", () -> address.select(staff).collect())
                .hasMessageContaining("where(not(lens.is(null)))"));
    assertThat(address.select(staff.where(not(address.is(null)))).collectAsList())
        .containsExactly(address.get(Staff.ANN));
  }

  @Test
  void selectReadsOldRowsAndAValueThatIsStoredAsARecord() {
    var feast = LensQueriesTest_FeastSchema.lens();
    Dataset<Feast> old =
        json(
                "was string, isIn int, `on` struct<day: int, month: int>, eves array<struct<month: int, day: int>>, sizes array<int>, years array<int>, counts map<string, int>",
                "{'was': 'May', 'on': {'day': 1, 'month': 5}}")
            .as(LensQueriesTest_FeastSchema.encoder());
    Dataset<MonthDay> days = feast.on().select(old);

    assertThat(feast.is().select(old).first()).isEqualTo("May");
    assertThat(feast.select().select(old).first()).isEqualTo(7);
    assertRefused("isIn", () -> feast.isIn().select(old).first());
    assertThat(
            days.map(
                    (MapFunction<MonthDay, MonthDay>) day -> day.withDayOfMonth(17), days.encoder())
                .first())
        .isEqualTo(MonthDay.of(5, 17));
  }

  @Test
  void aLensThatAUserWroteNeedsNoNewMethodAndSaysWhatItLacks() {
    InvocationHandler onlyDefaults =
        (proxy, method, arguments) ->
            method.isDefault() ? InvocationHandler.invokeDefault(proxy, method, arguments) : "mine";
    Lens<?, ?> own =
        (Lens<?, ?>)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Lens.class}, onlyDefaults);

    assertThat(Lens.class.getDeclaredMethods())
        .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
        .extracting(method -> method.getName() + "/" + method.getParameterCount())
        .containsExactlyInAnyOrder("get/1", "toColumn/0", "andThen/1");
    assertRefused("", () -> own.is(null))
        .hasMessage("Expected a lens from a generated lens() method, but found mine.");
  }

  @Test
  void aScalarRecordIsComparedAndSelectedAsItsOneColumn() {
    Lens<Door, Code> code = LensQueriesTest_DoorSchema.lens().code();
    Dataset<Door> doors =
        dataset(
            LensQueriesTest_DoorSchema.encoder(),
            new Door(new Code(1)),
            new Door(new Code(2)),
            new Door(null));

    assertThat(code.select(doors.where(not(code.is(new Code(1))))).collectAsList())
        .containsExactly(new Code(2), null);
  }

  @Test
  void tellsTheSidesOfAJoinApart() {
    Lens<Employee, String> name = EMPLOYEE.fullName();
    Lens<Employee, String> street = EMPLOYEE.home().name();
    Dataset<Employee> moved =
        street.set(dataset(Staff_EmployeeSchema.encoder(), Staff.ANN), "new rd");

    Dataset<Row> others =
        staff
            .as("the.one")
            .join(staff.as("other"), name.toColumn("the.one").notEqual(name.toColumn("other")))
            .where(EMPLOYEE.level().toColumn("other").equalTo(EMPLOYEE.level().lit(Level.JUNIOR)))
            .select(
                name.toColumn("the.one"),
                street.toColumn("other"),
                EMPLOYEE.toColumn("other").getField("age"));
    Dataset<Row> moves =
        staff
            .join(moved, name.toColumn(staff).equalTo(name.toColumn(moved)))
            .select(street.toColumn(staff), street.toColumn(moved));
    Dataset<Employee> juniors = staff.where(EMPLOYEE.level().is(Level.JUNIOR));
    Dataset<Row> pairs =
        juniors
            .as("a")
            .crossJoin(staff.where(EMPLOYEE.level().is(null)).as("b"))
            .select(name.toColumn("a"), name.toColumn("b"));

    assertThat(others.collectAsList()).containsExactly(row("Bo", "low rd", 30));
    assertThat(moves.collectAsList()).containsExactly(row("low rd", "new rd"));
    assertThat(pairs.collectAsList()).containsExactly(row("Ann", "Bo"));
  }
}
