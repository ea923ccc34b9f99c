package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.schema.Notes;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;

/** Finds the {@link Notes} that are true of an expression. */
public final class ValueNotes {
  private ValueNotes() {}

  /**
   * Returns the metadata of {@code old} that is still true once {@code value} replaces it. The
   * value must be resolved if there are notes.
   *
   * @param arguments the fields that the value has as its {@link Argument}s
   */
  public static Metadata after(StructField old, Expression value, List<StructField> arguments) {
    return Notes.areIn(old.metadata())
        ? Notes.after(old, describe(value, arguments))
        : old.metadata();
  }

  private static StructField describe(Expression value, List<StructField> arguments) {
    Metadata copied =
        origin(value) instanceof Argument argument && argument.index() < arguments.size()
            ? arguments.get(argument.index()).metadata()
            : Expressions.metadataOf(origin(value));
    DataType declared = DeclaredType.of(value, arguments.stream().map(Notes::declared).toList());
    return new StructField("", value.dataType(), true, Notes.declaring(copied, declared));
  }

  /** Returns {@code labels} with the watermark and the default of what {@code value} copies. */
  public static Metadata ofField(Metadata labels, Expression value) {
    return Notes.copied(labels, Expressions.metadataOf(origin(value)));
  }

  /** Works like {@link #ofField}, and adds the declared type, which Spark reads only on columns. */
  public static Metadata ofColumn(Metadata labels, Expression value) {
    return Trees.any(value, node -> Notes.declaresAType(Expressions.metadataOf(node)))
        ? Notes.ofColumn(labels, describe(value, List.of()))
        : ofField(labels, value);
  }

  private static Expression origin(Expression value) {
    Expression same = Expressions.passedThrough(value);
    return same == null ? value : origin(same);
  }
}
