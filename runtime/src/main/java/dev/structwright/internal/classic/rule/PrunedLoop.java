package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Branch;
import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Trees;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.MapValues;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A loop over a stored array or map that shows Spark which fields of the items it reads.
 *
 * <p>Spark prunes by the paths that it finds, and knows nothing of a loop's argument. So this node
 * has three kinds of children. The first is a null test of the source, which Spark rewrites to the
 * pruned type without reading more for it. Then come the paths, which are never evaluated. The last
 * is the body, which is fitted to the pruned type when it first runs.
 */
final class PrunedLoop extends Branch {
  private static final long serialVersionUID = 1L;

  private final Selector selector;

  private transient @Nullable Expression loop;

  private PrunedLoop(List<Expression> inputs, Selector selector, DataType type) {
    super("edit_contents", inputs, new Typing(type, true), selector);
    this.selector = selector;
  }

  /** Replaces the loops that read a part of their items, in a projection of a scan. */
  static LogicalPlan step(LogicalPlan plan) {
    return plan instanceof Project project && isScan(project.child())
        ? project.mapExpressions(column -> Trees.replace(column, PrunedLoop::of))
        : plan;
  }

  /**
   * Accepts only a scan, because elsewhere Spark might inline the source and fold its null test.
   */
  private static boolean isScan(LogicalPlan plan) {
    if (plan instanceof Filter
        || (plan instanceof Project project && Plans.definitions(project).isEmpty())) {
      return isScan(Plans.children(plan).get(0));
    }
    return plan instanceof LogicalRelation || plan instanceof DataSourceV2Relation;
  }

  /** Returns null unless {@code node} is a loop that reads only parts of stored items. */
  private static @Nullable Expression of(Expression node) {
    if (node instanceof PrunedLoop) {
      return node;
    }
    if (!(node instanceof ContentEdit edit
        && isPlain(edit)
        && edit.nullable()
        && Picks.root(edit.source()) instanceof Attribute
        && !Picks.picksItem(edit.source()))) {
      return null;
    }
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
    List<Expression> inputs = new ArrayList<>(reads);
    inputs.add(edit.bodies().get(0));
    return new PrunedLoop(inputs, edit.selector(), edit.dataType());
  }

  private Expression loop() {
    Expression known = loop;
    if (known == null) {
      known = fitted(Picks.source(source()), selector, lastBody());
      loop = known;
    }
    return known;
  }

  @Override
  public boolean binds(int child) {
    return child == inputs().size() - 1;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return loop().eval(row);
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    return code.finishAs(result, code.evaluate(loop()), this);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new PrunedLoop(children, selector, dataType());
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    return ContentEdit.describe(Picks.source(source()), selector, List.of(lastBody()), child);
  }

  /** Returns whether the loop has one body, which visits every item. */
  private static boolean isPlain(ContentEdit edit) {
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
  private static Expression fitted(Expression source, Selector selector, Expression body) {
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
      String name = field.childSchema().fields()[field.ordinal()].name();
      return Expressions.field(struct, ((StructType) struct.dataType()).fieldIndex(name));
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
