package dev.structwright.tests.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.SchemaHistory;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The check passes exactly when Spark reads the old data. For the long mode, set {@code
 * structwright.histories} to the number of records, each of which is changed in several ways.
 */
@ClassicOnly("It holds the check, which needs no session, to what classic Spark reads.")
class HistoryPropertyTest {
  private static final int FIRST = Integer.getInteger("structwright.firstSeed", 0);
  private static final int RECORDS = Integer.getInteger("structwright.histories", 8);
  private static final int CHANGES = 6;
  private static final int ROWS = 60;

  @TempDir Path folder;
  private int histories;
  private int passed;
  private int refused;

  @Test
  void passesExactlyWhenTheOldDataReads() {
    Versions versions =
        new Versions(
            folder,
            seeds()
                .boxed()
                .flatMap(
                    seed ->
                        Stream.concat(
                            Stream.of(new RandomVersions(seed).source()), changes(seed))));
    for (int seed : seeds().toArray()) {
      Runnable test = () -> compare(seed, versions);
      // One record in eight runs in generated code.
      versions.run(seed % 8 == 7 ? test : () -> OldRows.quickly(test));
    }
    assertThat(passed).as("changes that pass").isGreaterThan(RECORDS * CHANGES / 5);
    assertThat(refused).as("changes that are refused").isGreaterThan(RECORDS * CHANGES / 5);
  }

  private static IntStream seeds() {
    return IntStream.range(FIRST, FIRST + RECORDS);
  }

  private static Stream<String> changes(int seed) {
    return IntStream.range(0, CHANGES).mapToObj(change -> new RandomVersions(seed).changed(change));
  }

  private void compare(int seed, Versions versions) {
    String source = new RandomVersions(seed).source();
    RecordSchema<Object> before = versions.schema(source);
    SchemaException ownData = refusal(newHistory(), before);
    if (ownData != null) {
      assertThat(readsMany(before, before)).as("seed %d:%n%s%s", seed, source, ownData).isFalse();
      return;
    }
    OldRows rows = OldRows.writtenBy(before, ROWS);
    for (String changed : changes(seed).toList()) {
      RecordSchema<Object> after = versions.schema(changed);
      SchemaHistory history = newHistory();
      history.check(before);
      SchemaException refusal = refusal(history, after);
      boolean reads = rows.readAs(after);
      if (reads && refusal != null) {
        // The fault may need a rare row, or be one in reading what the new version itself writes.
        reads = readsMany(refusal.getMessage().contains("v001.json") ? before : after, after);
      }
      assertThat(reads)
          .as("seed %d:%n%sbecame%n%s%s", seed, source, changed, refusal)
          .isEqualTo(refusal == null);
      passed += reads ? 1 : 0;
      refused += reads ? 0 : 1;
    }
  }

  private static boolean readsMany(RecordSchema<Object> writer, RecordSchema<Object> reader) {
    return OldRows.writtenBy(writer, 20 * ROWS).readAs(reader);
  }

  private SchemaHistory newHistory() {
    return SchemaHistory.at(folder.resolve("history" + histories++));
  }

  private static SchemaException refusal(SchemaHistory history, RecordSchema<?> schema) {
    try {
      history.check(schema);
      return null;
    } catch (SchemaException e) {
      return e;
    }
  }
}
