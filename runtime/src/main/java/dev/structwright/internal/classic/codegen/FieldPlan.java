package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.path.Names;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The effect of a list of steps on a struct of a known type, with names turned into numbers. The
 * source's fields are numbered first, then the value of each {@link FieldStep.Put}.
 *
 * @param reads for each put, the numbers of its arguments, or null if it is given none
 * @param layout for each field of the result, the number of its value
 */
record FieldPlan(
    StructType type, int width, List<@Nullable List<Integer>> reads, List<Integer> layout)
    implements Serializable {

  /** Computes the plan. The values of the steps must be resolved. */
  static FieldPlan of(StructField[] source, List<FieldStep> steps, Names session) {
    List<StructField> fields = new ArrayList<>(Arrays.asList(source));
    List<Integer> layout = new ArrayList<>(IntStream.range(0, source.length).boxed().toList());
    List<@Nullable List<Integer>> reads = new ArrayList<>();
    for (FieldStep step : steps) {
      Names names = step.exact() ? new Names(true) : session;
      List<Integer> matches = names.matches(fields, StructField::name, step.name());
      if (step instanceof FieldStep.Put put) {
        int value = source.length + reads.size();
        List<Integer> read =
            put.reads().stream()
                .map(name -> names.matches(fields, StructField::name, name).get(0))
                .toList();
        reads.add(put.exact() ? read.stream().map(layout::get).toList() : null);
        List<StructField> arguments = read.stream().map(fields::get).toList();
        for (int match : matches) {
          StructField old = fields.get(match);
          fields.set(match, field(put, old.name(), ValueNotes.after(old, put.value(), arguments)));
          layout.set(match, value);
        }
        if (matches.isEmpty()) {
          fields.add(field(put, put.name(), Metadata.empty()));
          layout.add(value);
        }
      } else if (step instanceof FieldStep.Rename rename) {
        rename(fields, matches, rename, names);
      } else if (step instanceof FieldStep.Move move) {
        int from = matches.get(0);
        StructField moved = fields.remove(from);
        int to = names.matches(fields, StructField::name, move.next()).get(0);
        fields.add(to, moved);
        layout.add(to, layout.remove(from));
      } else if (step instanceof FieldStep.Drop) {
        for (int i = matches.size() - 1; i >= 0; i--) {
          int match = matches.get(i);
          fields.remove(match);
          layout.remove(match);
        }
      } else {
        throw new IllegalStateException("No case for " + step);
      }
    }
    return new FieldPlan(
        new StructType(fields.toArray(StructField[]::new)), source.length, reads, layout);
  }

  private static StructField field(FieldStep.Put put, String name, Metadata kept) {
    return new StructField(
        name,
        put.value().dataType(),
        put.value().nullable(),
        Objects.requireNonNullElse(put.metadata(), kept));
  }

  private static void rename(
      List<StructField> fields, List<Integer> matches, FieldStep.Rename rename, Names names) {
    if (matches.isEmpty()) {
      return;
    }
    List<String> all = fields.stream().map(StructField::name).toList();
    int at = names.require(all, rename.name(), "");
    names.requireFree(all, at, rename.to(), "");
    fields.set(at, renamed(fields.get(at), rename.to()));
  }

  static StructField renamed(StructField field, String name) {
    return new StructField(name, field.dataType(), field.nullable(), field.metadata());
  }

  /** Returns the numbers of the arguments of a put's value, or null if it is given none. */
  @Nullable List<Integer> readsOf(int value) {
    return reads.get(value - width);
  }

  /** Returns the plan for a struct of just one of the result's fields. */
  FieldPlan only(int field) {
    StructType one = new StructType().add(type.fields()[field]);
    return new FieldPlan(one, width, reads, List.of(layout.get(field)));
  }

  /** Returns the numbers of the values that the result needs, directly or as arguments. */
  BitSet needed() {
    BitSet needed = new BitSet();
    layout.forEach(needed::set);
    for (int put = reads.size() - 1; put >= 0; put--) {
      List<Integer> arguments = reads.get(put);
      if (needed.get(width + put) && arguments != null) {
        arguments.forEach(needed::set);
      }
    }
    return needed;
  }
}
