package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** Records, enums and sealed interfaces with all that teams put in them. */
class RecordsAsWrittenTest {
  enum Op {
    PLUS {
      @Override
      public String toString() {
        return "+";
      }
    },
    NONE
  }

  static final class Cents implements Converter<Integer, String> {
    @Override
    public String toColumn(Integer value) {
      return value + "c";
    }

    @Override
    public Integer fromColumn(String column) {
      return Integer.valueOf(column.replace("c", ""));
    }
  }

  @SparkSchema
  record Account(String owner, @Convert(Cents.class) int balance, Op op, Range limits) {
    static final int MOST = 100;

    Account(String owner, Integer balance, Op op, Range limits) {
      this(owner, -1, op, limits);
    }

    static String owner(int number) {
      return "#" + number;
    }

    @Override
    public String owner() {
      return owner.strip();
    }
  }

  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("low is above high");
      }
    }
  }

  sealed interface Result<T> {
    record Ok<V>(V value) implements Result<V> {}

    sealed interface Failure<T> extends Result<T> {}

    record Failed<T>(String why) implements Failure<T> {}

    record Timeout<T>() implements Failure<T> {}
  }

  @SparkSchema
  record Job(Result<LocalDate> result, @Flatten Result<Integer> flat) {}

  private static final Encoder<Account> ACCOUNT = RecordsAsWrittenTest_AccountSchema.encoder();

  @Test
  void usesAccessorsTheCanonicalConstructorAndEnumNames() {
    Dataset<Account> rows = dataset(ACCOUNT, new Account(" Ann ", Account.MOST, Op.PLUS, null));
    assertThat(texts(rows))
        .containsExactly("{'owner':'Ann','balance':'100c','op':'PLUS','limits':null}");
    assertThat(rows.first()).isEqualTo(new Account("Ann", 100, Op.PLUS, null));
  }

  @Test
  void passesOnAConstructorsExceptionWithTheRecordsName() {
    Dataset<Row> rows =
        spark()
            .sql(
                "select 'a' as owner, '1c' as balance, 'NONE' as op, named_struct('low', 2, 'high', 1) as limits");
    everyWay(
        () ->
            assertRefused(
                    "limits",
                    () ->
                        rows.as(ACCOUNT)
                            .map((MapFunction<Account, String>) Account::owner, Encoders.STRING())
                            .collect())
                .hasMessageContainingAll("Range", "low is above high")
                .cause()
                // A Connect server sends only the text of a cause.
                .matches(
                    cause ->
                        cause
                            .toString()
                            .endsWith("java.lang.IllegalArgumentException: low is above high")));
    Account account = new Account("a", 1, Op.NONE, new Range(1, 2));
    assertRefused(
            "limits",
            () -> RecordsAsWrittenTest_AccountSchema.lens().limits().low().set(account, 3))
        .hasMessageContaining("Range");
  }

  @Test
  void storesASealedInterfaceAsOneFieldForEachCase() {
    assertThat(RecordsAsWrittenTest_JobSchema.encode().catalogString())
        .isEqualTo(
            "struct<result:struct<Ok:struct<value:date>,Failed:struct<why:string>,Timeout:boolean>,"
                + "flat.Ok:struct<value:int>,flat.Failed:struct<why:string>,flat.Timeout:boolean>");
    List<Job> jobs =
        List.of(
            new Job(new Result.Ok<>(LocalDate.EPOCH), new Result.Timeout<>()),
            new Job(new Result.Failed<>(null), new Result.Ok<>(1)),
            new Job(null, null));
    everyWay(
        () ->
            assertThat(
                    RecordsAsWrittenTest_JobSchema.asNested(
                            RecordsAsWrittenTest_JobSchema.asFlat(
                                spark()
                                    .createDataset(jobs, RecordsAsWrittenTest_JobSchema.encoder())))
                        .collectAsList())
                .isEqualTo(jobs));
  }

  @Test
  void refusesARowWithNoCaseOrTwo() {
    String ddl = RecordsAsWrittenTest_JobSchema.nested().toDDL();
    Encoder<Job> encoder = RecordsAsWrittenTest_JobSchema.encoder();
    assertRefused("result", () -> json(ddl, "{'result':{'Timeout':false}}").as(encoder).collect())
        .hasMessageContainingAll("no case", "Ok, Failed, Timeout");
    assertRefused(
            "result",
            () -> json(ddl, "{'result':{'Failed':{},'Timeout':true}}").as(encoder).collect())
        .hasMessageContaining("both Failed and Timeout");
  }
}
