package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.codegen.StructEdit;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.ValueNotes;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.schema.Notes;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;

/** Edits a struct whose type is not known yet, for {@code Structs} and the SQL functions. */
public final class StructCalls {
  private static final String LABELLED = "keep_metadata";

  private StructCalls() {}

  /** Returns {@code struct} with edits whose paths are single names. */
  public static Expression edit(Expression struct, List<Edit> edits) {
    return apply(struct, edits.stream().map(edit -> step(struct, edit)).toList());
  }

  private static FieldStep step(Expression struct, Edit edit) {
    String name = edit.path().firstName();
    if (edit.change() instanceof Edit.Put put) {
      return put(struct, name, SparkShim.expression(put.value()));
    }
    return edit.change() instanceof Edit.Rename rename
        ? new FieldStep.Rename(name, rename.to(), false)
        : new FieldStep.Drop(name, false);
  }

  /** Returns the step that adds or replaces a field of {@code struct}. */
  static FieldStep put(Expression struct, String name, Expression value) {
    Expression bare = bare(struct);
    // Strip the struct's alias inside the value too, so that Fusion recognizes it there.
    Expression plain = Trees.replace(bare(value), node -> node.fastEquals(struct) ? bare : null);
    return new FieldStep.Put(name, plain, List.of(), Expressions.explicitMetadata(value), false);
  }

  /** Returns {@code struct} with the steps applied. If it is a column, it keeps its metadata. */
  static Expression apply(Expression struct, List<FieldStep> steps) {
    Rules.installInActiveSession();
    StructEdit edit = (StructEdit) StructEdit.of(bare(struct), steps);
    Expression source = edit.structExpr();
    return isPath(source)
        ? Deferred.of(LABELLED, List.of(source, edit), StructCalls::labelled)
        : edit;
  }

  /** Returns {@code value} without the names that {@code Column.as} or an edit gave it. */
  static Expression bare(Expression value) {
    if (value instanceof Deferred deferred && deferred.prettyName().equals(LABELLED)) {
      return deferred.inputs().get(deferred.inputs().size() - 1);
    }
    return value instanceof Alias alias ? bare(alias.child()) : value;
  }

  /**
   * Returns whether {@code value} names a column or a field, whose metadata an alias would pass on.
   */
  private static boolean isPath(Expression value) {
    return value instanceof Attribute
        || ((Expressions.fieldName(value) != null || value instanceof GetStructField)
            && isPath(Trees.children(value).get(0)));
  }

  /** Puts the source's metadata on an alias, from which {@code withColumn} inherits it. */
  private static Expression labelled(List<Expression> sourceAndEdit) {
    Expression source = sourceAndEdit.get(0);
    Expression edit = sourceAndEdit.get(1);

    // Dataset.col adds these keys, and Spark removes them from attributes but not from aliases.
    Metadata own =
        new MetadataBuilder()
            .withMetadata(Expressions.metadataOf(source))
            .remove("__dataset_id")
            .remove("__col_position")
            .build();
    String name = source instanceof NamedExpression named ? named.name() : edit.prettyName();
    if (Notes.areIn(own)) {
      StructField old = new StructField(name, source.dataType(), source.nullable(), own);
      return Deferred.map(
          LABELLED,
          edit,
          resolved ->
              Expressions.alias(resolved, name, ValueNotes.after(old, resolved, List.of())));
    }
    return own.equals(Metadata.empty()) ? edit : Expressions.alias(edit, name, own);
  }
}
