package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.testing.Sparks;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** What holds for any database that Spark reads through JDBC. */
abstract class DatabaseContract {
  @SparkSchema(nonNull = true)
  record Account(
      long id,
      @Formerly("name") String owner,
      int visits,
      boolean active,
      @Precision(value = 7, scale = 2) BigDecimal balance,
      @WhenMissing("1") byte tier) {}

  @SparkSchema(nonNull = true)
  record Login(LocalDateTime seen) {}

  private static final LocalDateTime SEEN = LocalDateTime.parse("2024-01-31T10:00:00.000001");

  private static final ZoneId ELSEWHERE = ZoneId.of("+12:34");

  private static final Account ANN =
      new Account(1, "ann", Integer.MAX_VALUE, true, new BigDecimal("12.50"), (byte) 2);
  private static final Account BOB =
      new Account(2, "bob", 0, false, new BigDecimal("-99999.99"), (byte) 1);

  abstract String url();

  static void execute(String url, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Two accounts are good, and each of the others has one fault. */
  static void createTables(String url) throws SQLException {
    execute(
        url,
        """
        create table accounts (
          id numeric(20, 0), name varchar(20), visits bigint, active smallint,
          balance numeric(12, 4), tier smallint);
        insert into accounts values
          (1, 'ann', 2147483647, 1, 12.5, 2),
          (2, 'bob', 0, 0, -99999.99, null),
          (9223372036854775808, 'cy', 5, 1, 0, 1),
          (4, null, 5, 1, 0, 1),
          (5, 'ed', 2147483648, 1, 0, 1),
          (6, 'flo', 5, 2, 0, 1),
          (7, 'gus', 5, 1, 0.125, 1),
          (8, 'hal', 5, 1, 0, 128);
        create table logins (seen timestamp);
        insert into logins values (timestamp '2024-01-31 10:00:00.000001');
        """);
  }

  DataFrameReader table(String name) {
    return spark().read().format("jdbc").option("url", url()).option("dbtable", name);
  }

  private static RecordReader<Account> accounts() {
    return DatabaseContract_AccountSchema.read(spark());
  }

  @Test
  void listsEachColumnThatNeedsNarrowing() {
    assertThat(refusalOf(() -> accounts().from(table("accounts").load())).getMessage())
        .containsIgnoringCase("id is decimal(20,0)")
        .containsIgnoringCase("visits is bigint")
        .containsIgnoringCase("active is")
        .containsIgnoringCase("balance is decimal(12,4)")
        .containsIgnoringCase("tier is")
        .contains("allowNarrowing()");
  }

  @Test
  void setsAsideEachValueThatNarrowingWouldChange() {
    Checked<Account> read =
        accounts().allowNarrowing().keepRejects().from(table("accounts").load());
    assertThat(read.rows().collectAsList()).containsExactlyInAnyOrder(ANN, BOB);
    assertThat(read.rejects().selectExpr("lower(column)", "value").collectAsList())
        .extracting(row -> row.mkString("="))
        .containsExactlyInAnyOrder(
            "id=9223372036854775808",
            "owner=null",
            "visits=2147483648",
            "active=2",
            "balance=0.1250",
            "tier=128");
    assertThat(read.rejects().where("value = '128'").first().<String>getAs("text"))
        .isEqualToIgnoringCase(
            "{\"id\":8,\"name\":\"hal\",\"visits\":5,\"active\":1,\"balance\":0.0000,\"tier\":128}");
  }

  @Test
  void failsOnSuchAValueWithoutKeepRejects() {
    Dataset<Account> read = accounts().allowNarrowing().from(table("accounts").load());
    assertRefused("visits", () -> read.select("visits").collect())
        .hasMessageContaining("'2147483648' would change as int");
  }

  @Test
  @ClassicOnly("It looks into the plan.")
  void leavesAFilterOnANarrowedOrRenamedColumnToTheDatabase() {
    Dataset<Row> stored = table("accounts").load();
    RecordReader<Account> reader = accounts().allowNarrowing();
    Map.of("id = 1", ANN, "visits < 5", BOB, "owner = 'bob'", BOB, "balance > 12.25", ANN)
        .forEach(
            (filter, expected) -> {
              assertFetchesOnly(expected, reader.from(stored), filter);
              assertFetchesOnly(expected, reader.keepRejects().from(stored).rows(), filter);
            });
  }

  private static void assertFetchesOnly(Account expected, Dataset<Account> all, String filter) {
    Dataset<Account> query = all.where(filter);
    assertThat(query.collectAsList()).as(filter).containsExactly(expected);
    var scan = query.queryExecution().executedPlan().collectLeaves().head();
    assertThat(scan.metrics().apply("numOutputRows").value()).as("%s in %s", filter, scan).isOne();
  }

  /** The driver takes the time to be in the JVM's zone, and narrowing uses the session's. */
  @Test
  void keepsANarrowedTimestampOnlyIfTheSessionHasTheZoneOfTheJvm() {
    ZoneId jvm = ZoneId.systemDefault();
    RecordReader<Login> reader = DatabaseContract_LoginSchema.read(spark()).allowNarrowing();
    Map.of(jvm, SEEN, ELSEWHERE, SEEN.atZone(jvm).withZoneSameInstant(ELSEWHERE).toLocalDateTime())
        .forEach(
            (zone, expected) ->
                Sparks.withConf(
                    "spark.sql.session.timeZone",
                    zone,
                    () ->
                        assertThat(reader.from(table("logins").load()).collectAsList())
                            .containsExactly(new Login(expected))));
  }

  @Test
  void keepsATimestampInAnyZoneIfSparkReadsItWithoutOne() {
    Sparks.withConf(
        "spark.sql.session.timeZone",
        ELSEWHERE,
        () ->
            assertThat(
                    DatabaseContract_LoginSchema.read(spark())
                        .from(table("logins").option("preferTimestampNTZ", true).load())
                        .collectAsList())
                .containsExactly(new Login(SEEN)));
  }
}
