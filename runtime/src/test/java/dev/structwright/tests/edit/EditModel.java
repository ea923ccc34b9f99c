package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.row;
import static org.apache.spark.sql.functions.lit;

import dev.structwright.edit.Edits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * What edits mean, on a plain tree of {@code Row}s and lists. It shares nothing with the product.
 */
final class EditModel {
  private static final Metadata NOTE = Metadata.fromJson("{\"note\": 1}");

  private final Random random;
  private int names;
  StructType schema;
  List<Row> rows = new ArrayList<>();

  EditModel(Random random) {
    this.random = random;
    this.schema = struct(3).add("extra", struct(2));
    for (int i = 0; i < 6; i++) {
      rows.add((Row) value(schema, false));
    }
  }

  private String name() {
    return List.of("f", "a.b", "x y", "`").get(random.nextInt(4)) + names++;
  }

  private StructType struct(int depth) {
    StructType type = new StructType();
    for (int i = random.nextInt(3); i >= 0; i--) {
      type =
          type.add(
              name(),
              type(depth - 1),
              random.nextBoolean(),
              random.nextBoolean() ? NOTE : Metadata.empty());
    }
    return type;
  }

  private DataType type(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(5)) {
      case 0 -> DataTypes.LongType;
      case 1 -> DataTypes.createArrayType(type(depth - random.nextInt(2)), random.nextBoolean());
      case 2 -> DataTypes.createMapType(DataTypes.StringType, struct(depth), random.nextBoolean());
      default -> struct(depth);
    };
  }

  private Object value(DataType type, boolean nullable) {
    if (nullable && random.nextInt(4) == 0) {
      return null;
    }
    if (type instanceof StructType struct) {
      return row(
          Arrays.stream(struct.fields())
              .map(field -> value(field.dataType(), field.nullable()))
              .toArray());
    }
    if (type instanceof ArrayType array) {
      return IntStream.range(0, random.nextInt(3))
          .mapToObj(i -> value(array.elementType(), array.containsNull()))
          .toList();
    }
    return type instanceof MapType map
        ? Collections.singletonMap("k", value(map.valueType(), map.valueContainsNull()))
        : (Object) (long) random.nextInt(100);
  }

  /** A change to one struct, in its type and in each of its values. */
  private record Change(DataType type, UnaryOperator<Object> values, Edits edits) {}

  /** Makes one random edit here, and returns {@code edits} with the same. */
  Edits edit(Edits edits) {
    Change change = change(schema, "", edits);
    schema = (StructType) change.type();
    rows = rows.stream().map(each -> (Row) change.values().apply(each)).toList();
    return change.edits();
  }

  private Change change(DataType type, String path, Edits edits) {
    if (type instanceof ArrayType array) {
      Change inner = change(array.elementType(), path + "[]", edits);
      return new Change(
          DataTypes.createArrayType(inner.type(), array.containsNull()),
          list -> list == null ? null : ((List<?>) list).stream().map(inner.values()).toList(),
          inner.edits());
    }
    if (type instanceof MapType map) {
      Change inner = change(map.valueType(), path + "{}", edits);
      return new Change(
          DataTypes.createMapType(map.keyType(), inner.type(), map.valueContainsNull()),
          entries ->
              entries == null
                  ? null
                  : Collections.singletonMap(
                      "k", inner.values().apply(((Map<?, ?>) entries).get("k"))),
          inner.edits());
    }
    return type instanceof StructType struct
        ? changeStruct(struct, path.isEmpty() ? "" : path + ".", edits)
        : new Change(
            type,
            n -> n == null ? null : (Long) n * 2 + 1,
            edits.modify(path, n -> n.plus(n).plus(1)));
  }

  private Change changeStruct(StructType struct, String prefix, Edits edits) {
    List<StructField> fields = new ArrayList<>(List.of(struct.fields()));
    int at = random.nextInt(fields.size());
    StructField field = fields.get(at);
    String path = prefix + quoted(field.name());
    String fresh = name();
    Consumer<List<Object>> values;
    Edits result;
    switch (random.nextInt(fields.size() > 1 ? 12 : 11)) {
      case 0 -> {
        fields.set(
            at, new StructField(fresh, field.dataType(), field.nullable(), field.metadata()));
        values = all -> {};
        result = edits.rename(path, fresh);
      }
      case 1 -> {
        fields.set(at, new StructField(field.name(), DataTypes.LongType, false, field.metadata()));
        values = all -> all.set(at, 7L);
        result = edits.withField(path, lit(7L));
      }
      case 2, 3 -> {
        fields.add(new StructField(fresh, field.dataType(), field.nullable(), Metadata.empty()));
        values = all -> all.add(all.get(at));
        result =
            edits.withField(
                prefix + quoted(fresh),
                parent -> parent.getField(field.name()).as("copy", Metadata.empty()));
      }
      case 11 -> {
        fields.remove(at);
        values = all -> all.remove(at);
        result = edits.drop(path);
      }
      default -> {
        Change inner = change(field.dataType(), path, edits);
        fields.set(
            at, new StructField(field.name(), inner.type(), field.nullable(), field.metadata()));
        values = all -> all.set(at, inner.values().apply(all.get(at)));
        result = inner.edits();
      }
    }
    return new Change(
        DataTypes.createStructType(fields),
        old -> {
          if (!(old instanceof Row before)) {
            return null;
          }
          List<Object> all = values(before);
          values.accept(all);
          return row(all.toArray());
        },
        result);
  }

  static List<Object> values(Row row) {
    return IntStream.range(0, row.size())
        .mapToObj(row::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
