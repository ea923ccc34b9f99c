package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.path.NameIndex;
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
    NameIndex index = new NameIndex(fields.stream().map(StructField::name).toList(), session);
    for (FieldStep step : steps) {
      Names names = step.exact() ? new Names(true) : session;
      List<Integer> matches = index.matches(step.name(), names);
      if (step instanceof FieldStep.Put put) {
        int value = source.length + reads.size();
        List<Integer> read =
            put.reads().stream().map(name -> index.matches(name, names).get(0)).toList();
        reads.add(put.exact() ? read.stream().map(layout::get).toList() : null);
        List<StructField> arguments = read.stream().map(fields::get).toList();
        for (int match : matches) {
          StructField old = fields.get(match);
          fields.set(match, field(put, old.name(), ValueNotes.after(old, put.value(), arguments)));
          layout.set(match, value);
        }
        if (matches.isEmpty()) {
          index.add(fields.size(), put.name());
          fields.add(field(put, put.name(), Metadata.empty()));
          layout.add(value);
        }
      } else if (step instanceof FieldStep.Rename rename) {
        rename(fields, index, matches, rename, names);
      } else if (step instanceof FieldStep.Move move) {
        int from = matches.get(0);
        StructField moved = fields.remove(from);
        index.remove(from);
        int to = index.matches(move.next(), names).get(0);
        index.add(to, moved.name());
        fields.add(to, moved);
        layout.add(to, layout.remove(from));
      } else if (step instanceof FieldStep.Drop) {
        for (int i = matches.size() - 1; i >= 0; i--) {
          int match = matches.get(i);
          index.remove(match);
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
      List<StructField> fields,
      NameIndex index,
      List<Integer> matches,
      FieldStep.Rename rename,
      Names names) {
    if (matches.isEmpty()) {
      return;
    }
    int at =
        matches.size() == 1 ? matches.get(0) : names.require(index.fields(), rename.name(), "");
    if (!matches.containsAll(index.matches(rename.to(), names))) {
      names.requireFree(index.fields(), at, rename.to(), "");
    }
    index.rename(at, rename.to());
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
