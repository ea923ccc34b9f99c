package dev.structwright.tests.lens;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.lens.Traversal;
import dev.structwright.tests.lens.Staff.Address;
import dev.structwright.tests.lens.Staff.Company;
import dev.structwright.tests.lens.Staff.Employee;
import dev.structwright.tests.lens.Staff.Level;
import dev.structwright.tests.lens.Staff.Payment;
import dev.structwright.tests.lens.Staff.Street;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.spark.sql.Dataset;

/** The laws, stated once for every optic, in memory and on Datasets. */
class LensPropertyTest {
  private record Case<A>(Traversal<Employee, A> optic, Function<Random, A> values) {}

  private static List<Case<?>> cases() {
    var root = Staff_EmployeeSchema.lens();
    Function<Random, String> text = random -> maybe(random, "t" + random.nextInt(99));
    Function<Random, Street> streets = LensPropertyTest::street;
    return List.of(
        new Case<>(root.fullName(), random -> "n" + random.nextInt(99)),
        new Case<>(
            root.level(),
            random -> maybe(random, random.nextBoolean() ? Level.JUNIOR : Level.SENIOR)),
        new Case<>(root.company().address().street(), streets),
        new Case<>(root.company().address().street().name(), text),
        new Case<>(root.home(), streets),
        new Case<>(root.home().number(), Random::nextInt),
        new Case<>(root.age(), random -> maybe(random, random.nextInt())),
        new Case<>(root.page(), random -> maybe(random, URI.create("urn:" + random.nextInt()))),
        new Case<>(root.routes().at(1), random -> list(random, streets)),
        new Case<>(root.routes().at(0).each().name(), text),
        new Case<>(root.routes().each().at(1), streets),
        new Case<>(root.routes().each().each().number(), Random::nextInt),
        new Case<>(root.skills().each(), text),
        new Case<>(root.desks().key(Level.SENIOR), streets),
        new Case<>(root.desks().values().name(), text),
        new Case<>(root.payment(), LensPropertyTest::payment),
        new Case<>(root.payment().card().number(), text),
        new Case<>(root.payment().cash(), random -> new Payment.Cash()));
  }

  @Property(tries = 300, seed = "1")
  void theLawsHoldInMemory(@ForAll long seed) {
    Random random = new Random(seed);
    cases().forEach(each -> checkLaws(each, employee(random), random));
  }

  private static <A> void checkLaws(Case<A> test, Employee record, Random random) {
    Traversal<Employee, A> optic = test.optic();
    A first = test.values().apply(random);
    A second = test.values().apply(random);
    List<A> before = optic.getAll(record);
    assertThat(optic.modify(record, value -> value)).isEqualTo(record);
    assertThat(optic.getAll(optic.set(record, first)))
        .isEqualTo(Collections.nCopies(before.size(), first));
    assertThat(optic.set(optic.set(record, first), second)).isEqualTo(optic.set(record, second));
    if (before.size() <= 1) {
      assertThat(optic.set(record, before.isEmpty() ? first : before.get(0))).isEqualTo(record);
    }
  }

  @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF)
  void aDatasetAgreesWithMemory(@ForAll long seed) {
    Random random = new Random(seed);
    List<Employee> records = Stream.generate(() -> employee(random)).limit(40).toList();
    Dataset<Employee> rows = spark().createDataset(records, Staff_EmployeeSchema.encoder());
    cases().forEach(each -> checkAgreement(each, rows, records, random));
  }

  private static <A> void checkAgreement(
      Case<A> test, Dataset<Employee> rows, List<Employee> records, Random random) {
    Traversal<Employee, A> optic = test.optic();
    A first = test.values().apply(random);
    A second = test.values().apply(random);
    Dataset<Employee> written =
        optic.modify(optic.set(optic.set(rows, first), second), value -> value);
    assertThat(written.schema()).as("%s", optic).isEqualTo(rows.schema());
    assertThat(written.collectAsList())
        .as("%s", optic)
        .isEqualTo(records.stream().map(record -> optic.set(record, second)).toList());
  }

  private static Employee employee(Random random) {
    Map<Level, Street> desks = new HashMap<>();
    desks.put(random.nextBoolean() ? Level.JUNIOR : Level.SENIOR, street(random));
    return new Employee(
        "n",
        Level.JUNIOR,
        maybe(random, new Company(maybe(random, new Address(street(random))))),
        Optional.ofNullable(street(random)),
        random.nextBoolean() ? OptionalInt.of(1) : OptionalInt.empty(),
        null,
        null,
        list(random, r -> list(r, LensPropertyTest::street)),
        maybe(random, Set.of("s")),
        maybe(random, desks),
        payment(random));
  }

  private static Payment payment(Random random) {
    return maybe(random, random.nextBoolean() ? new Payment.Cash() : new Payment.Card("c"));
  }

  private static Street street(Random random) {
    return maybe(random, new Street(maybe(random, "s" + random.nextInt(99)), random.nextInt()));
  }

  private static <T> List<T> list(Random random, Function<Random, T> item) {
    return maybe(
        random, IntStream.range(0, random.nextInt(4)).mapToObj(i -> item.apply(random)).toList());
  }

  private static <T> T maybe(Random random, T value) {
    return random.nextInt(4) == 0 ? null : value;
  }
}
