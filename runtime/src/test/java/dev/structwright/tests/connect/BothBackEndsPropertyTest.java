package dev.structwright.tests.connect;

import static dev.structwright.tests.connect.Outcome.assertSameOnBoth;

import dev.structwright.StructwrightException;
import dev.structwright.edit.Edits;
import dev.structwright.testing.ConnectOnly;
import dev.structwright.testing.Sparks;
import dev.structwright.tests.connect.RandomCalls.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** The two back ends give the same schema, rows and refusals for the same random input. */
@ConnectOnly
class BothBackEndsPropertyTest {
  @Property(seed = "1", shrinking = ShrinkingMode.OFF)
  void editsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    RandomTable table = new RandomTable(random);
    List<Call<Edits>> calls = new ArrayList<>();
    StructType schema = table.schema;
    for (int i = random.nextInt(12); i >= 0 && !schema.isEmpty(); i--) {
      calls.add(new RandomCalls(random, schema).edit());
      try {
        schema = Sparks.on(Sparks.classic(), () -> edited(table, calls)).schema();
      } catch (StructwrightException refusal) {
        assertEditsAgree(table, calls);
        calls.remove(calls.size() - 1);
      }
    }
    assertEditsAgree(table, calls);
  }

  private static void assertEditsAgree(RandomTable table, List<Call<Edits>> calls) {
    assertSameOnBoth(
        table.schema.toDDL() + calls.stream().map(Call::words).toList(),
        () -> edited(table, calls));
  }

  private static Dataset<Row> edited(RandomTable table, List<Call<Edits>> calls) {
    Edits edits = Edits.of(table.rows());
    for (Call<Edits> call : calls) {
      edits = call.make().apply(edits);
    }
    return edits.apply();
  }

  @Property(seed = "1", shrinking = ShrinkingMode.OFF)
  void reshapingsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    RandomTable table = new RandomTable(random);
    RandomCalls calls = new RandomCalls(random, table.schema);
    for (int i = 0; i < 2; i++) {
      Call<Dataset<Row>> call = calls.reshaping();
      assertSameOnBoth(
          table.schema.toDDL() + ": " + call.words(), () -> call.make().apply(table.rows()));
    }
  }
}
