package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Refusals;
import dev.structwright.testing.Sparks;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/** What a query gives on one session: its schema and rows, or the words of its refusal. */
record Outcome(StructType schema, List<String> rows, String refusal) {
  /**
   * Asserts that the query gives the same on both kinds of session, against a server that has
   * nothing of ours.
   */
  static Outcome assertSameOnBoth(String what, Supplier<Dataset<?>> query) {
    Outcome classic = Sparks.on(Sparks.classic(), () -> of(query));
    Outcome connect = Sparks.on(Sparks.bare(), () -> of(query));
    assertThat(connect.refusal).as("%s", what).isEqualTo(classic.refusal);
    assertThat(connect.schema)
        .as("%s%n%s%n%s", what, connect.schema.json(), classic.schema.json())
        .isEqualTo(classic.schema);
    assertThat(connect.rows).as("%s", what).isEqualTo(classic.rows);
    return classic;
  }

  private static Outcome of(Supplier<Dataset<?>> query) {
    try {
      Dataset<?> rows = query.get();
      return new Outcome(rows.schema(), texts(rows), "");
    } catch (Exception failure) {
      String refusal =
          Refusals.refusalOf(
                  () -> {
                    throw failure;
                  })
              .getMessage();
      return new Outcome(new StructType(), List.of(), refusal);
    }
  }
}
