package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Capture;
import dev.structwright.internal.classic.codegen.CheckedInPlace;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Node;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.StructEdit;
import dev.structwright.internal.classic.codegen.StructRebuild;
import dev.structwright.internal.classic.codegen.Substituted;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.TypedStruct;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Size;
import org.apache.spark.sql.catalyst.expressions.UpdateFields;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Moves picks and null tests inside our checks, edits and loops, until they apply to stored
 * columns. Only there does Spark prune by them and push them into a source. The picked part keeps
 * its check, while the checks on parts that are not read are dropped.
 */
final class Simplifier {
  private Simplifier() {}

  static Expression simplify(Expression value) {
    return Trees.bottomUp(value, Simplifier::step);
  }

  /** Simplifies a node whose children are simple already. */
  static Expression step(Expression node) {
    if (node instanceof If choice) {
      return Guards.withoutIdle(choice);
    }
    if (node.getClass() == UpdateFields.class) {
      // Spark would evaluate the struct once for each field, and get a different value each time.
      Expression struct = ((UpdateFields) node).structExpr();
      return !struct.deterministic() && Trees.any(struct, Simplifier::isOurs)
          ? StructRebuild.of((UpdateFields) node)
          : node;
    }
    if (takesApart(node) && Picks.source(node) instanceof CheckedInPlace whole) {
      return step(Trees.withSource(node, simplify(whole.inParts())));
    }
    if (node instanceof ContentEdit edit) {
      return Loops.simplify(edit);
    }
    if ((Picks.isPick(node) || Picks.isNullTest(node) || node instanceof Size)
        && Picks.source(node) instanceof Capture capture) {
      return capture.around(inside(node, capture.source()));
    }
    if (Picks.isNullTest(node)) {
      return nullTest(node, Picks.source(node));
    }
    if (node instanceof Size
        && Picks.source(node) instanceof ContentEdit edit
        && Loops.keepsSize(edit)) {
      return step(Trees.withSource(node, Loops.asLongAs(edit)));
    }
    return Picks.isPick(node) && Picks.source(node).deterministic()
        ? pick(node, Picks.source(node))
        : node;
  }

  private static boolean takesApart(Expression node) {
    return Picks.isPick(node)
        || node instanceof Size
        || node instanceof ContentEdit
        || (node instanceof Call call && call.operation() instanceof Operation.Check);
  }

  static boolean isOurs(Expression node) {
    return node instanceof Node || node instanceof StructEdit || node instanceof TypedStruct;
  }

  private static Expression nullTest(Expression test, Expression value) {
    if (value instanceof StructEdit
        || value instanceof Relabel
        || value instanceof CheckedInPlace
        || (value instanceof ContentEdit edit && !Loops.isWhole(edit))) {
      return step(Trees.withSource(test, Picks.source(value)));
    }
    if (value instanceof If guarded
        && Guards.isGuard(guarded)
        && guarded.falseValue() instanceof TypedStruct) {
      return test instanceof IsNull ? guarded.predicate() : new Not(guarded.predicate());
    }
    return test;
  }

  private static Expression pick(Expression pick, Expression source) {
    if (source instanceof CreateNamedStruct struct && pick instanceof GetStructField field) {
      return Trees.children(struct).get(2 * field.ordinal() + 1);
    }
    if (source instanceof StructEdit edit && pick instanceof GetStructField field) {
      Expression value = simplify(edit.newExprs().apply(field.ordinal()));
      return guarded(edit.nullable() ? step(new IsNull(edit.structExpr())) : null, value);
    }
    if (source instanceof If guarded && Guards.isGuard(guarded)) {
      return guarded(guarded.predicate(), inside(pick, guarded.falseValue()));
    }
    If choice = Substituted.choiceOf(source);
    if (choice != null) {
      return Substituted.of(
          choice.predicate(),
          inside(pick, choice.trueValue()),
          inside(pick, choice.falseValue()),
          pick.nullable());
    }
    if (source instanceof Relabel label
        && DataType.equalsIgnoreCaseAndNullability(label.dataType(), label.source().dataType())) {
      return Relabel.as(inside(pick, label.source()), pick.dataType());
    }
    if (source instanceof RequireValue check) {
      Expression presence = presence(check.source());
      return presence == null
          ? pick
          : new AfterCheck(inside(pick, check.source()), check.on(presence), pick.nullable());
    }
    if (source instanceof AfterCheck checked) {
      return new AfterCheck(inside(pick, checked.source()), checked.check(), pick.nullable());
    }
    return Loops.pick(pick, source);
  }

  /** Returns the same pick from {@code source}, simplified. */
  static Expression inside(Expression pick, Expression source) {
    return step(Picks.from(pick, source));
  }

  private static Expression guarded(@Nullable Expression isNull, Expression value) {
    return isNull == null
        ? value
        : step(new If(isNull, Expressions.nullOf(value.dataType()), value));
  }

  /**
   * Returns a cheap value that is null exactly where {@code value} is, or null if there is none.
   */
  private static @Nullable Expression presence(Expression value) {
    Expression isNull = step(new IsNull(value));
    Expression otherwise = Literal.TrueLiteral();
    if (value instanceof If guarded
        && Guards.isGuard(guarded)
        && guarded.falseValue() instanceof If inner) {
      // A struct inside others has a guard for each of them.
      isNull = guarded.predicate();
      otherwise = presence(inner);
    }
    boolean cheap =
        Plans.conjuncts(isNull).stream()
            .allMatch(test -> test instanceof IsNull && Picks.isPath(Picks.source(test)));
    return cheap && otherwise != null
        ? new If(isNull, Expressions.nullOf(DataTypes.BooleanType), otherwise)
        : null;
  }
}
