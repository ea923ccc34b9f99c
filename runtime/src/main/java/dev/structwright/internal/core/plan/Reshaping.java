package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructType;

/** A change of a Dataset's shape. Its nodes belong to the schema of that Dataset. */
public sealed interface Reshaping {
  /**
   * Gives these columns. An array or a map on the way to one gives an array of values, unless it is
   * exploded.
   *
   * @param exploded the arrays and maps that give one row for each item, outer ones first
   * @param keepsEmpty whether a null or empty one gives a row with nulls, instead of no row
   */
  record Select(List<TypeNode> exploded, boolean keepsEmpty, List<OutputColumn> columns)
      implements Reshaping {
    /**
     * Explodes each array and map in turn. With several, each nested field is first set aside as a
     * column of its own as soon as it exists. Spark 4 can lose a field that it moves past several
     * explodes, and then fails with an internal error.
     */
    public void explodeAll(Consumer<List<TypeNode>> setAside, Consumer<TypeNode> explode) {
      IdentityHashMap<TypeNode, Integer> order = new IdentityHashMap<>();
      exploded.forEach(collection -> order.put(collection, order.size()));
      Map<Integer, List<TypeNode>> byLastExplode =
          Stream.concat(exploded.stream(), columns.stream().map(OutputColumn::source))
              .filter(
                  node ->
                      exploded.size() > 1 && node.depth() > 1 && !order.containsKey(node.parent()))
              .collect(
                  Collectors.groupingBy(
                      node ->
                          node.parent().lineage().stream()
                              .mapToInt(above -> order.getOrDefault(above, -1))
                              .max()
                              .orElse(-1)));
      for (int i = 0; i < exploded.size(); i++) {
        List<TypeNode> ready = byLastExplode.get(i - 1);
        if (ready != null) {
          setAside.accept(ready);
        }
        explode.accept(exploded.get(i));
      }
    }
  }

  /**
   * Puts the columns of {@code replacement} in the place of a field of a struct, and keeps all
   * else.
   */
  record Replace(TypeNode field, Select replacement) implements Reshaping {}

  /** Gives the {@code kept} columns, and then a struct of {@code fields} under that name. */
  record Nest(List<OutputColumn> kept, String name, List<OutputColumn> fields)
      implements Reshaping {}

  /** Gives exactly {@code schema}, with one binding for each of its columns. */
  record Bind(StructType schema, List<Binding> columns) implements Reshaping {
    /**
     * Returns the plan that gathers flat columns into the nested layout of the record {@code name}.
     */
    public static Bind of(
        StructType flat, StructShape record, String name, Names names, Leniency leniency) {
      return new Bind(
          record.nested(), Binder.columns(flat, record, name, Binder.Use.SELECT, names, leniency));
    }

    /** Returns this plan, followed by the columns of {@code input} that it does not use. */
    public Bind withUnused(StructType input) {
      Set<Integer> used = columns.stream().flatMap(Binding::positions).collect(Collectors.toSet());
      StructType wider = schema;
      List<Binding> all = new ArrayList<>(columns);
      for (int i = 0; i < input.length(); i++) {
        if (!used.contains(i)) {
          wider = wider.add(input.fields()[i]);
          all.add(new Binding.Field(i, new Conversion.None()));
        }
      }
      return new Bind(wider, all);
    }

    /** Returns the plan that gives {@code columns} the schema {@code target}. */
    public static Bind conforming(StructType columns, StructType target, Names names) {
      return new Bind(target, Binder.conformed(columns, target, names));
    }
  }

  /** Gives the flat layout of rows that have exactly the nested layout of {@code record}. */
  record AsFlat(StructShape record) implements Reshaping {}
}
