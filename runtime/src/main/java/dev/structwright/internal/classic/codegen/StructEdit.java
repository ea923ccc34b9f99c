package dev.structwright.internal.classic.codegen;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.UpdateFields;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.IndexedSeq;

/**
 * Any number of changes to one struct, as the analyzer and the optimizer see them.
 *
 * <p>It extends Spark's {@code UpdateFields} because the optimizer knows how to pick single fields
 * out of one, which is what lets Parquet prune. What it overrides makes it exact and small: the
 * type keeps nullability and metadata, the source appears once however many steps read it, an edit
 * of an edit merges with it, and the optimizer's last rule turns it into a {@link StructRebuild}.
 */
@SuppressWarnings("MissingOverride") // See Seqs.
public final class StructEdit extends UpdateFields {
  private static final long serialVersionUID = 1L;

  private final FieldSteps steps;
  private transient @Nullable FieldPlan plan;
  private transient scala.collection.immutable.@Nullable List<Expression> fields;

  private StructEdit(Expression source, FieldSteps steps) {
    super(source, Seqs.of(List.of(steps)));
    this.steps = steps;
  }

  /** Returns {@code source} with the steps applied in order. */
  public static Expression of(Expression source, List<FieldStep> steps) {
    return merged(source, new FieldSteps(steps, Expressions.activeNames().caseSensitive(), null));
  }

  private static StructEdit merged(Expression source, FieldSteps steps) {
    if (source instanceof StructEdit inner && steps.canFollow(inner)) {
      return unmerged(inner.structExpr(), inner.steps.then(steps, inner));
    }
    return unmerged(source, steps.boundTo(source));
  }

  /**
   * Hides a non-deterministic edit from the one above it. Spark would merge the two into one
   * expression for each field, and so evaluate a value more than once.
   */
  private static StructEdit unmerged(Expression source, FieldSteps steps) {
    boolean keepApart =
        source instanceof UpdateFields
            && source.resolved()
            && !(source.deterministic() && steps.deterministic());
    return new StructEdit(keepApart ? Opaque.of(source) : source, steps);
  }

  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return withChildren(Seqs.list(children));
  }

  public Expression withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> children) {
    return withChildren(Seqs.list(children));
  }

  private Expression withChildren(List<Expression> children) {
    FieldSteps changed = (FieldSteps) children.get(1);
    // A column can be built before its session exists, so take the rule for letter case from the
    // session that resolves it.
    return merged(children.get(0), structExpr().resolved() ? changed : changed.inActiveSession());
  }

  @Override
  public Expression makeCopy(Object[] arguments) {
    return withChildren(
        List.of(
            (Expression) arguments[0],
            (Expression) ((scala.collection.Iterable<?>) arguments[1]).head()));
  }

  List<Expression> values() {
    return steps.inputs();
  }

  FieldPlan plan() {
    FieldPlan known = plan;
    if (known == null) {
      if (!(structExpr().dataType() instanceof StructType source)) {
        String name =
            structExpr() instanceof NamedExpression named ? named.name() : structExpr().sql();
        throw new SchemaException(
            name,
            "Cannot edit the fields of %s: it is %s, not a struct. For structs inside an array or a map, use Edits or functions.transform."
                .formatted(name, structExpr().dataType().catalogString()));
      }
      known = steps.plan(source.fields());
      plan = known;
    }
    return known;
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    // Making the plan throws our own errors. Unlike Spark's check, it allows an empty struct.
    plan();
    return steps.checkInputDataTypes();
  }

  @Override
  public StructType dataType() {
    return plan().type();
  }

  @Override
  public scala.collection.immutable.List<Expression> newExprs() {
    scala.collection.immutable.List<Expression> known = fields;
    if (known == null) {
      List<Expression> old =
          IntStream.range(0, plan().width())
              .mapToObj(i -> Expressions.field(structExpr(), i))
              .toList();
      known = Seqs.of(steps.separately(plan(), old, this::structExpr));
      fields = known;
    }
    return known;
  }

  @Override
  public Expression evalExpr() {
    return new StructRebuild(structExpr(), steps.inputs(), plan());
  }

  @Override
  public String prettyName() {
    return "edit_struct";
  }

  @Override
  public String toString() {
    return prettyName() + "(" + structExpr() + ", " + steps + ")";
  }

  /** Returns no fields, because Spark would look for a Scala constructor to name them by. */
  @Override
  @SuppressWarnings({"rawtypes", "unchecked"})
  public scala.collection.immutable.List jsonFields() {
    return Seqs.of(List.of());
  }
}
