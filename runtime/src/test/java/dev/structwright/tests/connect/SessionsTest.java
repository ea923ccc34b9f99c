package dev.structwright.tests.connect;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.bare;
import static dev.structwright.testing.Sparks.classic;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.raise_error;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.ValueException;
import dev.structwright.testing.ConnectOnly;
import dev.structwright.testing.Sparks;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** What the other tests on Connect take for granted. */
@ConnectOnly
class SessionsTest {
  private static Dataset<Long> refusing(SparkSession session) {
    MapFunction<Long, Long> refuse =
        id -> {
          throw new ValueException("items[].`unit price`", "is wrong: " + id);
        };
    return session.range(1).map(refuse, Encoders.LONG());
  }

  @Test
  void onlyTheSharedSessionHasOurClassesOnTheServer() {
    assertRefused("items[].`unit price`", () -> refusing(spark()).collectAsList())
        .hasMessage("items[].`unit price`: is wrong: 0");
    assertThatThrownBy(() -> refusing(bare()).collectAsList()).hasMessageContaining("addArtifact");
  }

  @Test
  void aRaisedErrorCountsAsARefusal() {
    assertRefused("id", () -> bare().range(1).select(raise_error(lit("id: is null."))).head())
        .hasMessage("id: is null.");
  }

  @Test
  void aClassicSessionRunsBesideTheSharedOne() {
    assertThat(Sparks.on(classic(), () -> spark().range(3).rdd().count())).isEqualTo(3);
    assertThat(Sparks.isConnect()).isTrue();
    assertThat(SparkSession.active()).isSameAs(spark());
  }
}
