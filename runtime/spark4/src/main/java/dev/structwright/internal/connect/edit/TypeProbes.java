package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Trees;
import dev.structwright.internal.connect.column.Types;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructField;

/**
 * Learns the types of users' columns from the server, many in one round trip.
 *
 * <p>The edits are planned in passes. A type that is not known yet is noted, and the pass goes on
 * by guesswork, only to find more questions. Answers are kept by what was asked, so a wrong guess
 * costs nothing but its question. The first pass without a guess gives the plan.
 */
final class TypeProbes implements Types {
  private final Dataset<?> rows;
  private final Map<Object, StructField> answers = new HashMap<>();
  private final Map<Object, Column> questions = new LinkedHashMap<>();

  TypeProbes(Dataset<?> rows) {
    this.rows = rows;
  }

  @Override
  public StructField describe(Supplier<Column> sample) {
    Column column;
    try {
      column = sample.get();
    } catch (NotKnown e) {
      return UNKNOWN;
    }
    Object key = Trees.key(column);
    StructField answer = answers.get(key);
    if (answer == null) {
      questions.putIfAbsent(key, column);
    }
    return Objects.requireNonNullElse(answer, UNKNOWN);
  }

  @Override
  public boolean isGuessing() {
    return !questions.isEmpty();
  }

  /** Runs a step of the pass. Once the pass is guessing, a failure of the step means nothing. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      if (!isGuessing()) {
        throw e;
      }
    }
  }

  /** Ends a pass that was guessing. */
  void ask() {
    List<Object> keys = List.copyOf(questions.keySet());
    try {
      ask(keys);
    } catch (Exception failure) {
      // Only the first question owes nothing to a guess, and two values may not stand together.
      if (keys.size() == 1) {
        throw failure;
      }
      ask(keys.subList(0, 1));
    }
    questions.clear();
  }

  private void ask(List<Object> keys) {
    Column[] columns =
        keys.stream()
            .map(key -> Objects.requireNonNull(questions.get(key)).as("value"))
            .toArray(Column[]::new);
    StructField[] fields = rows.select(columns).schema().fields();
    for (int i = 0; i < keys.size(); i++) {
      answers.put(keys.get(i), fields[i]);
    }
  }
}
