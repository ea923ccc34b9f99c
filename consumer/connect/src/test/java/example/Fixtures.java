package example;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.StructwrightException;
import dev.structwright.testing.ConnectDaemon;
import dev.structwright.testing.Jars;
import example.Order.Card;
import example.Order.Customer;
import example.Order.Receipt;
import example.Order.Status;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A server with nothing of ours, two sessions on it, and one order. */
final class Fixtures {
  static final Order ORDER =
      new Order(
          1,
          Status.PAID,
          new Customer("Ann", 30),
          List.of(new Item("bolt", 2), new Item("nut", 5)),
          Map.of("env", "test"),
          Optional.of(
              new Receipt(
                  new UUID(1, 2),
                  LocalDate.of(2026, 3, 1),
                  Instant.parse("2026-03-01T12:00:00Z"),
                  new BigDecimal("1.500000000000000000"),
                  new Card("4111"))));

  /** Starts when it is first needed, and only once. */
  private static final class Server {
    static final SparkSession SESSION =
        Sessions.open(ConnectDaemon.start(serverJars(), List.of("-XX:TieredStopAtLevel=1")));
  }

  private static SparkSession withJars;

  private Fixtures() {}

  /** Returns a session that has sent no jars. */
  static SparkSession bare() {
    return Server.SESSION;
  }

  private static List<Path> serverJars() {
    try {
      return Stream.of(
              Files.readString(Path.of("server/target/classpath"))
                  .strip()
                  .split(File.pathSeparator))
          .map(Path::of)
          .toList();
    } catch (IOException e) {
      throw new IllegalStateException(
          "First run mvn dependency:build-classpath in the folder server.", e);
    }
  }

  static SparkSession withJars() throws IOException, URISyntaxException {
    if (withJars == null) {
      withJars = bare().newSession();
      Path folder = Files.createTempDirectory(Path.of("target"), "jars");
      Sessions.sendJars(withJars, Jars.jarOf(Jars.homeOf(Order.class), folder.resolve("main.jar")));
      withJars.addArtifact(
          Jars.jarOf(Jars.homeOf(Fixtures.class), folder.resolve("tests.jar")).toString());
    }
    return withJars;
  }

  static Dataset<Order> orders() {
    return bare().createDataset(List.of(ORDER), OrderSchema.encoder());
  }

  /** Returns the rows as JSON, one to a line, with single quotes. */
  static String json(Dataset<?> rows) {
    return String.join("\n", rows.toJSON().collectAsList()).replace('"', '\'');
  }

  static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(StructwrightException.class)
        .hasMessageContainingAll(words);
  }
}
