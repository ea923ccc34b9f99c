package dev.structwright.tests.lens;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.tests.record.Everything;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Records with every kind of step that a lens can take. */
@SuppressWarnings("ArrayRecordComponent")
public final class Staff {
  private Staff() {}

  public enum Level {
    JUNIOR,
    SENIOR
  }

  @SparkSchema(naming = Naming.SNAKE_CASE)
  public record Employee(
      @Required String fullName,
      Level level,
      Company company,
      Optional<Street> home,
      OptionalInt age,
      @Convert(Everything.UriText.class) URI page,
      @Precision(value = 6, scale = 2) BigDecimal pay,
      List<List<Street>> routes,
      Set<String> skills,
      Map<Level, Street> desks,
      Payment payment) {}

  @SparkSchema
  public record Company(@Meta(key = "comment", value = "where") Address address) {}

  public record Address(Street street) {}

  public record Street(@Name("street name") String name, int number) {}

  public sealed interface Payment {
    record Card(String number) implements Payment {}

    record Cash() implements Payment {}
  }

  static final Employee ANN =
      new Employee(
          "Ann",
          Level.JUNIOR,
          new Company(new Address(new Street("high st", 1))),
          Optional.of(new Street("low rd", 2)),
          OptionalInt.of(30),
          URI.create("urn:ann"),
          new BigDecimal("10.50"),
          List.of(List.of(new Street("a", 3), new Street("b", 4)), List.of()),
          Set.of("java"),
          Map.of(Level.SENIOR, new Street("desk", 5)),
          new Payment.Card("1234"));

  static final Employee BO =
      new Employee(
          "Bo",
          null,
          new Company(null),
          Optional.empty(),
          OptionalInt.empty(),
          null,
          null,
          null,
          null,
          Map.of(),
          new Payment.Cash());
}
