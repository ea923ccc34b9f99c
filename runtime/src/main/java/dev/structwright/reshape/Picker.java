package dev.structwright.reshape;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.reshape.Projection;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.reshape.PathReader.Found;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Turns a {@link Selection} into columns: which fields, and under which names. */
final class Picker {
  private Picker() {}

  static Dataset<Row> select(Dataset<?> rows, Selection selection) {
    Names names = Names.of(rows);
    PathReader reader = new PathReader(rows);
    List<Found> fields = fields(selection, reader, names);
    if (fields.isEmpty()) {
      throw new SchemaException(
          "",
          "The selection has no fields. Give a path, or a helper that matches. The columns are: "
              + Names.list("", reader.namesIn(null))
              + ".");
    }
    if (!selection.keepParents) {
      dropParents(fields);
    }
    List<String> chosen =
        selection.aliases == null ? names(fields, selection.fullNames, names) : selection.aliases;
    if (chosen.size() != fields.size()) {
      throw new SchemaException(
          "",
          "The number of aliases is "
              + chosen.size()
              + ", but that of the selected fields is "
              + fields.size()
              + ": "
              + fields.stream()
                  .limit(20)
                  .map(field -> field.output().source())
                  .collect(Collectors.joining(", "))
              + (fields.size() > 20 ? " and more" : "")
              + ". Give one alias for each.");
    }
    return Projection.select(
        rows,
        IntStream.range(0, fields.size())
            .mapToObj(i -> fields.get(i).output().named(chosen.get(i)))
            .toList(),
        "Select only one of them, or give them different aliases.");
  }

  private static List<Found> fields(Selection selection, PathReader reader, Names names) {
    List<Found> fields = new ArrayList<>();
    Set<List<Segment>> seen = new HashSet<>();
    Set<List<Segment>> named = new HashSet<>();
    for (Selection.Item item : selection.items) {
      if (item instanceof Selection.One one) {
        Found field = reader.read(one.path());
        // A path that is given twice is meant twice, for two aliases.
        boolean again = !named.add(field.steps());
        if (seen.add(field.steps()) || again) {
          fields.add(field);
        }
      } else if (item instanceof Selection.Several several) {
        FieldPath struct = several.struct();
        reader.namesIn(struct).stream()
            .filter(several.test().apply(names))
            .map(name -> new FieldPath(List.of(new Segment.Named(name))))
            .map(last -> reader.read(struct == null ? last : struct.append(last)))
            .filter(field -> seen.add(field.steps()))
            .forEach(fields::add);
      }
    }
    return fields;
  }

  private static void dropParents(List<Found> fields) {
    Set<List<Segment>> parents = new HashSet<>();
    for (Found field : fields) {
      for (int length = 1; length < field.steps().size(); length++) {
        parents.add(field.steps().subList(0, length));
      }
    }
    fields.removeIf(field -> parents.contains(field.steps()));
  }

  private static List<String> names(List<Found> fields, boolean full, Names names) {
    Map<String, Integer> uses = new HashMap<>();
    fields.forEach(field -> uses.merge(names.key(field.output().name()), 1, Integer::sum));
    return fields.stream()
        .map(
            field ->
                full || uses.getOrDefault(names.key(field.output().name()), 0) > 1
                    ? fullName(field)
                    : field.output().name())
        .toList();
  }

  private static String fullName(Found field) {
    StringJoiner name = new StringJoiner("_");
    for (Segment step : field.steps()) {
      if (step instanceof Segment.Named named) {
        name.add(named.name());
      } else if (step instanceof Segment.Index index) {
        name.add(Integer.toString(index.index()));
      }
    }
    return name.toString();
  }
}
