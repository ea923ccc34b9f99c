package dev.structwright.internal.connect.column;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is computed: once for each row or for each item of a loop, and perhaps only under a
 * condition. It gives a name to a value that is read more than once, so that the value is neither
 * sent nor evaluated again.
 */
public final class Scope {
  private final @Nullable Layers layers;
  private final @Nullable Column condition;

  private Scope(@Nullable Layers layers, @Nullable Column condition) {
    this.layers = layers;
    this.condition = condition;
  }

  /** Returns the scope of a row, in which {@link #select} adds a column for each named value. */
  public static Scope ofRow() {
    return new Scope(new Layers(false), null);
  }

  /**
   * Returns the scope of a Column that has no Dataset. It names nothing, and repeats values
   * instead.
   */
  public static Scope ofColumn() {
    return new Scope(null, null);
  }

  /**
   * Returns the scope of the body of a loop in this one, in which {@link #closed} binds the named
   * values.
   */
  Scope ofLoop() {
    return new Scope(layers == null ? null : new Layers(true), null);
  }

  /** Returns the part of this scope in which {@code more} is true as well. */
  public Scope where(Column more) {
    return new Scope(layers, condition == null ? more : condition.and(more));
  }

  /** Returns the part of this scope in which {@code value} is not null. */
  public Scope inside(Value value) {
    return value.nullable() ? where(value.column().isNotNull()) : this;
  }

  /** Returns a value of this scope for use outside its condition, where it is null. */
  public Value outside(Value value) {
    return condition == null ? value : value.onlyWhere(condition);
  }

  /** Returns {@code value} in a form that is safe to repeat. */
  public Value shared(Value value) {
    if (layers == null || Nodes.isCheap(value.column())) {
      return value;
    }
    return condition == null
        ? value.from(layers.add(value.column()))
        : value.fromLoose(layers.add(functions.when(condition, value.column())));
  }

  /**
   * Selects {@code columns} of this row's scope, after a column for each value that it has named.
   */
  public Dataset<Row> select(Rows input, Column[] columns) {
    List<List<Column>> steps = new ArrayList<>();
    for (Layer layer : Objects.requireNonNull(layers).all) {
      steps.add(Stream.concat(Stream.of(functions.col("*")), layer.values.stream()).toList());
    }
    Projection last = Projection.of(input, List.of(columns));
    steps.add(last.columns());
    Dataset<?> rows = input.dataset();
    if (steps.stream().flatMap(List::stream).anyMatch(Gate::checks)) {
      Gate gate = new Gate(input);
      steps.replaceAll(step -> step.stream().map(gate::behind).toList());
      rows = gate.rows();
    }
    for (List<Column> step : steps) {
      rows = Projection.select(rows, step);
    }
    return last.finish().apply(rows.toDF());
  }

  /** Returns the body of a loop with the values that its scope has named bound around it. */
  Value closed(Value body) {
    Value result = body;
    for (int i = layers == null ? -1 : layers.all.size() - 1; i >= 0; i--) {
      // Spark's one way to bind a variable is a loop, here over an array of one struct.
      Layer layer = Objects.requireNonNull(layers).all.get(i);
      Column values = functions.array(functions.struct(layer.values.toArray(Column[]::new)));
      Column results =
          functions.call_function(
              "transform", values, Nodes.lambda(result.column(), layer.variable));
      result = result.fromLoose(functions.get(results, functions.lit(0)));
    }
    return result;
  }

  /**
   * Named values, none of which reads another. In a loop, they are the fields of {@code variable}.
   */
  private record Layer(Column variable, List<Column> values) {}

  /** The named values of one row or one item, each in the first layer after all that it reads. */
  private static final class Layers {
    final List<Layer> all = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> layerOfName = new IdentityHashMap<>();
    private final boolean inLoop;

    Layers(boolean inLoop) {
      this.inLoop = inLoop;
    }

    Column add(Column value) {
      int[] first = {0};
      Trees.visit(
          value,
          (node, place) ->
              first[0] =
                  Math.max(first[0], layerOfName.getOrDefault(Nodes.identity(node), -1) + 1));
      if (first[0] == all.size()) {
        all.add(new Layer(Nodes.variable(), new ArrayList<>()));
      }
      Layer layer = all.get(first[0]);
      String name = Nodes.newName("value");
      layer.values.add(value.as(name));
      Column named = inLoop ? layer.variable.getField(name) : functions.col(name);
      layerOfName.put(Nodes.identity(named), first[0]);
      return named;
    }
  }
}
