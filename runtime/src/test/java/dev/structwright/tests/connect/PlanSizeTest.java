package dev.structwright.tests.connect;

import static dev.structwright.testing.Refusals.assertRefused;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ConnectOnly;
import dev.structwright.testing.ConnectServer;
import dev.structwright.testing.Sparks;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** Counts what the client sends: the calls of the server, and the bytes of a plan. */
@ConnectOnly
class PlanSizeTest {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static final SparkSession COUNTED = countedSession();

  /** These tests compile without the client's classes, so they reach them by reflection. */
  private static SparkSession countedSession() {
    try {
      Object builder = Sparks.bare().getClass().getMethod("builder").invoke(null);
      Class<?> type = method(builder.getClass(), "interceptor").getParameterTypes()[0];
      Object counter =
          Proxy.newProxyInstance(
              type.getClassLoader(),
              new Class<?>[] {type},
              (proxy, call, arguments) -> {
                CALLS.incrementAndGet();
                return method(call.getParameterTypes()[2], "newCall")
                    .invoke(arguments[2], arguments[0], arguments[1]);
              });
      method(builder.getClass(), "interceptor").invoke(builder, counter);
      method(builder.getClass(), "remote").invoke(builder, ConnectServer.url());
      return (SparkSession) method(builder.getClass(), "create").invoke(builder);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The Connect client has changed.", e);
    }
  }

  private static Method method(Class<?> type, String name) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static int bytesOf(Dataset<?> rows) {
    try {
      Object plan = method(rows.getClass(), "plan").invoke(rows);
      return (Integer) method(plan.getClass(), "getSerializedSize").invoke(plan);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The Connect client has changed.", e);
    }
  }

  /**
   * Returns no rows of a nullable struct {@code s} and an array {@code xs}, each with that many
   * non-null fields.
   */
  private static Dataset<Row> wide(int width) {
    String fields =
        IntStream.range(0, width)
            .mapToObj(i -> "f" + i + ": int not null")
            .collect(Collectors.joining(", ", "struct<", ">"));
    return COUNTED.createDataFrame(
        List.<Row>of(), StructType.fromDDL("s " + fields + ", xs array<" + fields + ">"));
  }

  private static Dataset<Row> edited(
      Dataset<Row> rows, int count, BiFunction<Edits, Integer, Edits> edit) {
    Edits edits = Edits.of(rows);
    for (int i = 0; i < count; i++) {
      edits = edit.apply(edits, i);
    }
    return edits.apply();
  }

  private static int callsFor(int count, BiFunction<Edits, Integer, Edits> edit) {
    Dataset<Row> rows = wide(40);
    rows.schema();
    int before = CALLS.get();
    edited(rows, count, edit).schema();
    return CALLS.get() - before;
  }

  private static Edits plain(Edits edits, int i) {
    return edits
        .modify("s.f" + i, v -> v.plus(i))
        .compute("xs.f" + i, at -> at.field("xs.f" + i).plus(lit(i)));
  }

  /**
   * The second edit of each pair needs the type of the first, and the third reads their result
   * twice.
   */
  private static Edits intoNewValues(Edits edits, int i) {
    return edits
        .modify("s.f" + i, v -> functions.struct(v.plus(i).as("n")))
        .modify("s.f" + i + ".n", n -> n.multiply(i))
        .modify("s.f" + i + ".n", n -> n.plus(n));
  }

  @Test
  void plainEditsAskForOneSettingAndOneAnalysis() {
    assertThat(callsFor(1, PlanSizeTest::plain)).isEqualTo(2);
    assertThat(callsFor(40, PlanSizeTest::plain)).isEqualTo(2);
  }

  @Test
  void typesThatIndependentEditsNeedAreAskedForTogether() {
    assertThat(callsFor(40, PlanSizeTest::intoNewValues))
        .isEqualTo(callsFor(1, PlanSizeTest::intoNewValues));
    BiFunction<Edits, Integer, Edits> elements =
        (edits, i) -> edits.modify("xs[" + i + "].f0", v -> v.plus(i));
    assertThat(callsFor(20, elements)).isEqualTo(callsFor(1, elements));
  }

  @Test
  void aPlanGrowsInStepWithTheSchemaAndTheEdits() {
    for (BiFunction<Edits, Integer, Edits> edit :
        List.<BiFunction<Edits, Integer, Edits>>of(
            PlanSizeTest::plain, PlanSizeTest::intoNewValues)) {
      int small = bytesOf(edited(wide(20), 20, edit));
      assertThat(bytesOf(edited(wide(200), 200, edit))).isLessThan(11 * small);
      // One edit more costs the same however wide its struct is.
      int inNarrow = bytesOf(edited(wide(20), 20, edit)) - bytesOf(edited(wide(20), 10, edit));
      int inWide = bytesOf(edited(wide(200), 20, edit)) - bytesOf(edited(wide(200), 10, edit));
      assertThat(inWide).isLessThan(2 * inNarrow);
    }
  }

  @Test
  void aValueThatEachEditReadsTwiceIsSentOnce() {
    BiFunction<Edits, Integer, Edits> doubling =
        (edits, i) ->
            edits.modify("s.f0", v -> v.bitwiseXOR(v)).modify("xs.f0", v -> v.bitwiseXOR(v));
    assertThat(bytesOf(edited(wide(1), 20, doubling)))
        .isLessThan(3 * bytesOf(edited(wide(1), 10, doubling)));
  }

  @Test
  void aPlanThatIsTooDeepGetsOurOwnError() {
    for (int count : new int[] {600, 20_000}) {
      assertRefused(
              "", () -> edited(wide(1), count, (edits, i) -> edits.modify("s.f0", v -> v.plus(1))))
          .hasMessageContaining("nested more deeply");
    }
    assertRefused("", () -> Reshape.unflatten(wide(1).select(col("s").as("a" + "__a".repeat(60)))))
        .hasMessageContaining("nested more deeply");
  }

  @Test
  void aPlanThatIsTooLargeGetsOurOwnError() {
    Column large = lit("x".repeat(ConnectServer.LARGEST_MESSAGE));
    assertRefused("", () -> Edits.of(wide(1)).withField("s.text", large).apply())
        .hasMessageContaining("larger than");
  }
}
