package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.MapValues;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Finds what a loop's body reads of its items, and adapts the body once the rest is pruned. */
final class LoopReads {
  private LoopReads() {}

  /**
   * Returns a null test of the source, then each path read. Returns null if it reads whole items.
   */
  static @Nullable List<Expression> of(ContentEdit edit) {
    // Fields are later found by name, so give up if the source's names differ from the body's, as
    // they can on one side of a union.
    DataType stored = edit.before().dataType();
    if (Argument.free(edit.bodies().get(0)).stream()
        .anyMatch(argument -> !DataType.equalsIgnoreNullability(argument.dataType(), stored))) {
      return null;
    }
    Set<Expression> reads = new LinkedHashSet<>();
    addLoopReads(edit, edit.source(), reads);
    if (reads.contains(anItem(edit.source()))) {
      return null;
    }
    return new ArrayList<>(reads);
  }

  /** Returns whether the loop has one body, which visits every item. */
  static boolean isPlain(ContentEdit edit) {
    return Loops.visitsAll(edit) && edit.bodies().size() == 1 && edit.deterministic();
  }

  private static Expression anItem(Expression container) {
    return Expressions.element(
        container.dataType() instanceof MapType ? new MapValues(container) : container, 0);
  }

  /**
   * Adds what {@code edit} reads of {@code stored}, which is its source as a path from a column.
   */
  private static void addLoopReads(ContentEdit edit, Expression stored, Set<Expression> reads) {
    reads.add(nullTest(stored));
    addReads(edit.bodies().get(0), anItem(stored), reads);
  }

  private static void addReads(Expression body, Expression item, Set<Expression> reads) {
    if (isOfArgument(body)) {
      reads.add(Argument.substitute(body, argument -> item));
    } else if (Picks.isNullTest(body) && isOfArgument(Picks.source(body))) {
      reads.add(nullTest(Argument.substitute(Picks.source(body), argument -> item)));
    } else if (body instanceof ContentEdit inner
        && isPlain(inner)
        && isOfArgument(inner.source())) {
      addLoopReads(inner, Argument.substitute(inner.source(), argument -> item), reads);
    } else {
      Argument.inScope(body).forEach(child -> addReads(child, item, reads));
    }
  }

  /** Tests the container instead of an item, because Spark would read every field of the item. */
  private static Expression nullTest(Expression path) {
    return Picks.picksItem(path) || path instanceof MapValues
        ? nullTest(Picks.source(path))
        : new IsNull(path);
  }

  private static boolean isOfArgument(Expression value) {
    return Picks.root(value) instanceof Argument;
  }

  /**
   * Returns the loop over {@code source}, which may lack the fields that {@code body} does not
   * read.
   */
  static Expression fitted(Expression source, Selector selector, Expression body) {
    return ContentEdit.of(
        source, selector, List.of(fitted(body, selector.argument(source.dataType(), true))), "");
  }

  /** Returns {@code body} with the fields of its argument found by name in {@code item}. */
  private static Expression fitted(Expression body, Argument item) {
    if (body instanceof Argument) {
      return item;
    }
    if (body instanceof GetStructField field && isOfArgument(body)) {
      Expression struct = fitted(field.child(), item);
      return Expressions.field(
          struct,
          ((StructType) struct.dataType())
              .fieldIndex(field.childSchema().fields()[field.ordinal()].name()));
    }
    if (body instanceof GetArrayStructFields fields && isOfArgument(body)) {
      Expression array = fitted(fields.child(), item);
      StructType before = (StructType) ((ArrayType) fields.child().dataType()).elementType();
      StructType after = (StructType) ((ArrayType) array.dataType()).elementType();
      return Expressions.fieldOfEach(
          array, after.fieldIndex(before.fields()[fields.ordinal()].name()));
    }
    if (body instanceof ContentEdit inner && isPlain(inner) && isOfArgument(inner.source())) {
      return fitted(fitted(inner.source(), item), inner.selector(), inner.bodies().get(0));
    }
    return Argument.mapInScope(body, child -> fitted(child, item));
  }
}
