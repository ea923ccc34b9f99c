package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.conform.Literals;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.EditRules;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.MapKeys;
import org.apache.spark.sql.catalyst.expressions.MapValues;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads the value at a path. Each array or map that the path fans out over gives an array. */
public final class PathValue {
  private PathValue() {}

  /** Reads {@code path} from {@code column}, the resolved top-level column at which it starts. */
  public static Expression of(Expression column, String name, FieldPath path, Names names) {
    List<TypeNode> steps =
        TypeNode.of(new StructType().add(name, column.dataType())).resolve(path, names).lineage();
    return of(column, steps.subList(1, steps.size()));
  }

  /** Follows the steps from the resolved {@code value}. */
  public static Expression of(Expression value, List<TypeNode> steps) {
    if (steps.isEmpty()) {
      return value;
    }
    TypeNode step = steps.get(0);
    List<TypeNode> rest = steps.subList(1, steps.size());
    if (step.isField()) {
      return of(Expressions.field(value, step.position()), rest);
    }
    Selector selector = selector(step.segment(), value.dataType(), step.path());
    return switch (selector.kind()) {
      case INDEX -> of(Expressions.element(value, (Integer) selector.picked().value()), rest);
      case KEY -> of(Expressions.entry(value, selector.picked()), rest);
      case KEYS -> ofEach(new MapKeys(value), rest, step.path());
      case VALUES -> ofEach(new MapValues(value), rest, step.path());
      default -> ofEach(value, rest, step.path());
    };
  }

  private static Expression ofEach(Expression array, List<TypeNode> steps, String path) {
    Argument element = Selector.ELEMENTS.argument(array.dataType(), array.nullable());
    return each(array, of(element, steps), path);
  }

  /** Returns the selector for a resolved step into an array or a map. */
  public static Selector selector(Segment step, DataType container, String path) {
    if (step instanceof Segment.Index at) {
      return Selector.index(at.index());
    }
    if (!(step instanceof Segment.Key key)) {
      return Objects.requireNonNull(all(step));
    }
    DataType keys = ((MapType) container).keyType();
    Literal typed = Literals.as(literal(key), keys);
    if (typed == null) {
      throw EditRules.noSuchKey(path, keys);
    }
    return Selector.key(typed, false);
  }

  /** Returns the selector for a step to every item, and null for any other step. */
  static @Nullable Selector all(Segment step) {
    if (step instanceof Segment.Each) {
      return Selector.ELEMENTS;
    }
    return step instanceof Segment.Keys
        ? Selector.KEYS
        : step instanceof Segment.Values ? Selector.VALUES : null;
  }

  /** Returns the item at an index or a key, or null where there is none. */
  public static Expression item(Expression container, Segment position) {
    return position instanceof Segment.Key key
        ? Expressions.entry(container, literal(key))
        : Expressions.element(container, ((Segment.Index) position).index());
  }

  private static Literal literal(Segment.Key key) {
    Column constant = key.constant();
    return constant == null
        ? Expressions.text(key.label())
        : (Literal) SparkShim.expression(constant);
  }

  /**
   * Applies {@code body} to each element. Plain fields use Spark's own node, which it can prune.
   */
  private static Expression each(Expression array, Expression body, String path) {
    if (body instanceof Argument) {
      return array;
    }
    if (body instanceof GetStructField field && Trees.isCheap(field)) {
      return Expressions.fieldOfEach(each(array, field.child(), path), field.ordinal());
    }
    return ContentEdit.of(array, Selector.ELEMENTS, List.of(body), path);
  }
}
