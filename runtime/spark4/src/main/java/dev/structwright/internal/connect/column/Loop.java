package dev.structwright.internal.connect.column;

import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.EditRules;
import dev.structwright.internal.core.plan.EditedKeys;
import dev.structwright.internal.core.schema.Notes;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;

/**
 * A change of the items that one step picks in an array or a map. A null array or map stays null.
 */
public final class Loop {
  private final Value container;
  private final Segment step;
  private final String path;
  private final Scope outer;
  private final Scope scope;
  private final Column position = Nodes.variable();
  private final Column variable = Nodes.variable();
  private final Value item;

  /** Starts a loop. {@code path} leads to the items. */
  public Loop(Value container, Segment step, String path, Scope outer) {
    this.container = container;
    this.step = step;
    this.path = path;
    this.outer = outer;
    this.scope = outer.ofLoop();
    this.item =
        container.item(step, step instanceof Segment.Keys ? variable.getField("key") : variable);
  }

  /**
   * Returns {@code container} with every item changed. If {@code change} returns its argument, no
   * loop is made.
   */
  @SuppressWarnings("ReferenceEquality")
  public static Value each(
      Value container,
      Segment step,
      String path,
      Scope outer,
      BiFunction<Value, Scope, Value> change,
      Function<String, StructwrightException> collision) {
    Loop loop = new Loop(container, step, path, outer);
    Value changed = change.apply(loop.item, loop.scope);
    return changed == loop.item ? container : loop.result(changed, collision);
  }

  public Value item() {
    return item;
  }

  /** Returns the scope in which the new item is computed. */
  public Scope scope() {
    return scope;
  }

  /** Returns the description of the {@link #result}, given that of the new item. */
  public StructField describe(StructField changed) {
    if (step.picksOne() && !Types.isKnown(changed.dataType())) {
      // A single item must keep its type, which makes this a good guess.
      return container.description();
    }
    StructField all = step.picksOne() ? Notes.beside(item.description(), changed) : changed;
    TypeNode before = TypeNode.of(container.type());
    List<StructField> parts = new ArrayList<>();
    for (TypeNode child : before.children()) {
      boolean isChanged = child.segment() instanceof Segment.Keys == step instanceof Segment.Keys;
      parts.add(isChanged ? all : container.item(child.segment(), variable).description());
    }
    return Notes.whole(before.with(parts), container.nullable(), parts);
  }

  /**
   * Returns the container with {@code changed} in the place of each picked item.
   *
   * @param collision gives the refusal of two keys that have become the same
   */
  public Value result(Value changed, Function<String, StructwrightException> collision) {
    Supplier<StructField> describe = () -> describe(changed.description());
    Value body = scope.closed(changed);
    if (step instanceof Segment.Keys) {
      return withKeys(body, describe, collision);
    }
    Column each = step.picksOne() ? ifPicked(body) : body.exact();
    return Value.of(
        container.type() instanceof MapType
            ? functions.call_function(
                "transform_values", container.exact(), Nodes.lambda(each, position, variable))
            : functions.call_function(
                "transform",
                container.exact(),
                step.picksOne()
                    ? Nodes.lambda(each, variable, position)
                    : Nodes.lambda(each, variable)),
        describe);
  }

  private Column ifPicked(Value changed) {
    if (!Types.isKnown(changed.type())) {
      return variable;
    }
    EditRules.requireTypeOfItems(item.type(), changed.type(), path);
    Column picked =
        step instanceof Segment.Key key
            ? Constants.key(key, ((MapType) container.type()).keyType(), path)
            : functions.lit(((Segment.Index) step).index());
    // Spark drops the metadata inside two types that it merges, unless they are the same.
    DataType both = Nullability.union(item.type(), changed.type());
    return functions
        .when(position.equalTo(picked), Nodes.relabelled(changed.exact(), both))
        .otherwise(Nodes.relabelled(item.exact(), both));
  }

  /**
   * Spark's {@code transform_keys} would lose an entry without a word if the session lets the last
   * key win.
   */
  private Value withKeys(
      Value key,
      Supplier<StructField> describe,
      Function<String, StructwrightException> collision) {
    EditedKeys.checkType(key.type(), path);
    Column entry = functions.struct(key.exact().as("key"), variable.getField("value").as("value"));
    Value entries =
        outer.shared(
            Value.of(
                functions.call_function(
                    "transform",
                    functions.map_entries(container.exact()),
                    Nodes.lambda(entry, variable)),
                describe));
    Column keys = entries.column().getField("key");
    return entries
        .from(functions.map_from_entries(entries.column()))
        .after(
            Refusal.of(EditedKeys.nullKey(path)).where(functions.exists(keys, Column::isNull)),
            distinct(keys, collision));
  }

  /** Returns the check that refuses the first of {@code keys} that comes twice. */
  public static Column distinct(Column keys, Function<String, StructwrightException> refusal) {
    Column repeated =
        functions.filter(keys, (key, index) -> functions.array_position(keys, key).leq(index));
    return Refusal.showing(functions.get(repeated, functions.lit(0)), refusal)
        .where(functions.array_size(functions.array_distinct(keys)).lt(functions.array_size(keys)));
  }
}
