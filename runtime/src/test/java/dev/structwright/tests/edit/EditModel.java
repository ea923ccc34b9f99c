package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.row;
import static org.apache.spark.sql.functions.lit;

import dev.structwright.edit.Edits;
import dev.structwright.testing.RandomValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.LongType;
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
  private final List<Level> way = new ArrayList<>();
  private int names;
  private Edits edits;
  StructType schema;
  List<Row> rows = new ArrayList<>();

  EditModel(Random random) {
    this.random = random;
    this.schema = struct(3).add("extra", struct(2));
    for (int i = 0; i < 6; i++) {
      rows.add((Row) RandomValues.of(schema, false, random));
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

  /** A struct on the way to an edit. It holds the value that is being changed, for reads of it. */
  private static final class Level {
    final StructType type;
    final String prefix;

    /** The position of the field that the way goes on through. */
    final int next;

    List<Object> values;

    Level(StructType type, String prefix, int next) {
      this.type = type;
      this.prefix = prefix;
      this.next = next;
    }
  }

  /** Makes one random edit here, and returns {@code before} with the same. */
  Edits edit(Edits before) {
    edits = before;
    way.clear();
    ModelChange change =
        switch (random.nextInt(8)) {
          case 0 -> inBulk();
          case 1 -> created(schema, false, "");
          default -> change(schema, "");
        };
    schema = (StructType) change.type();
    rows = rows.stream().map(each -> (Row) change.values().apply(each)).toList();
    return edits;
  }

  private ModelChange inBulk() {
    BulkModel bulk = BulkModel.random(schema, random);
    edits = bulk.addTo(edits);
    return bulk.change(schema, "");
  }

  private ModelChange change(DataType type, String path) {
    if (type instanceof ArrayType array) {
      return change(array.elementType(), path + "[]").inArray(array.containsNull());
    }
    if (type instanceof MapType map) {
      if (random.nextInt(4) > 0) {
        return change(map.valueType(), path + "{}").inMap(map.valueContainsNull(), key -> key);
      }
      edits = edits.modify(path + "{key}", key -> functions.translate(key, "jk", "kj"));
      return ModelChange.none(map.valueType())
          .inMap(map.valueContainsNull(), key -> key.equals("k") ? "j" : "k");
    }
    if (type instanceof StructType struct) {
      return changeStruct(struct, path.isEmpty() ? "" : path + ".");
    }
    if (random.nextInt(3) == 0) {
      Read other = read();
      edits =
          edits.compute(
              path, at -> at.field(path).plus(at.field(other.path()).isNull().cast("long")));
      return new ModelChange(
          type, n -> n == null ? null : (Long) n + (other.value().get() == null ? 1 : 0));
    }
    edits = edits.modify(path, n -> n.plus(n).plus(1));
    return new ModelChange(type, n -> n == null ? null : (Long) n * 2 + 1);
  }

  private ModelChange changeStruct(StructType struct, String prefix) {
    List<StructField> fields = new ArrayList<>(List.of(struct.fields()));
    int at = random.nextInt(fields.size());
    StructField field = fields.get(at);
    String path = prefix + quoted(field.name());
    String fresh = name();
    Level level = new Level(struct, prefix, at);
    way.add(level);
    Consumer<List<Object>> values;
    int kind = random.nextInt(16);
    if (kind == 0) {
      fields.set(at, new StructField(fresh, field.dataType(), field.nullable(), field.metadata()));
      values = all -> {};
      edits = edits.rename(path, fresh);
    } else if (kind == 1) {
      fields.set(at, new StructField(field.name(), DataTypes.LongType, false, field.metadata()));
      values = all -> all.set(at, 7L);
      edits = edits.withField(path, lit(7L));
    } else if (kind == 2) {
      fields.add(new StructField(fresh, field.dataType(), field.nullable(), Metadata.empty()));
      values = all -> all.add(all.get(at));
      edits =
          edits.withField(
              prefix + quoted(fresh),
              parent -> parent.getField(field.name()).as("copy", Metadata.empty()));
    } else if (kind == 3 || (kind == 4 && !prefix.isEmpty())) {
      Read read = read();
      fields.add(new StructField(fresh, read.type(), read.nullable(), Metadata.empty()));
      values = all -> all.add(read.value().get());
      edits =
          edits.compute(
              prefix + quoted(fresh),
              place -> place.field(read.path()).as("copy", Metadata.empty()));
    } else if (kind == 5 && fields.size() > 1) {
      fields.remove(at);
      values = all -> all.remove(at);
      edits = edits.drop(path);
    } else if ((kind == 6 || kind == 7)
        && field.dataType() instanceof StructType inner
        && Collections.disjoint(List.of(inner.fieldNames()), List.of(struct.fieldNames()))) {
      fields.remove(at);
      fields.addAll(at, fieldsUnder(inner, field.nullable()));
      values = all -> all.addAll(at, values(orNulls(all.remove(at), inner)));
      edits = edits.unnest(path);
    } else {
      ModelChange inner = change(field.dataType(), path);
      fields.set(at, inner.retype(field, field.nullable()));
      values = all -> all.set(at, inner.values().apply(all.get(at)));
    }
    return ModelChange.ofStruct(
        fields,
        all -> {
          level.values = all;
          values.accept(all);
        });
  }

  /** A field that {@code compute} reads. */
  private record Read(String path, DataType type, boolean nullable, Supplier<Object> value) {
    Read then(int position) {
      StructField field = ((StructType) type).fields()[position];
      return new Read(
          path + "." + quoted(field.name()),
          field.dataType(),
          nullable || field.nullable(),
          () -> value.get() instanceof Row struct ? struct.get(position) : null);
    }
  }

  /** Picks a field of any struct on the way, or one inside a struct beside the way. */
  private Read read() {
    Level level = way.get(random.nextInt(way.size()));
    int at = random.nextInt(level.type.length());
    StructField field = level.type.fields()[at];
    Read read =
        new Read(
            level.prefix + quoted(field.name()),
            field.dataType(),
            field.nullable(),
            () -> level.values.get(at));
    while (at != level.next && read.type() instanceof StructType struct && random.nextInt(4) > 0) {
      read = read.then(random.nextInt(struct.length()));
    }
    return read;
  }

  /** Makes a {@code createField} somewhere inside a value that {@link #holdsAStruct}. */
  private ModelChange created(DataType type, boolean nullable, String path) {
    if (type instanceof ArrayType array) {
      return created(array.elementType(), array.containsNull(), path + "[]")
          .inArray(array.containsNull() && !(array.elementType() instanceof StructType));
    }
    if (type instanceof MapType map) {
      return created(map.valueType(), map.valueContainsNull(), path + "{}")
          .inMap(false, key -> key);
    }
    StructType struct = (StructType) type;
    List<StructField> fields = new ArrayList<>(fieldsUnder(struct, nullable));
    int at = random.nextInt(fields.size());
    StructField field = fields.get(at);
    String prefix = path.isEmpty() ? "" : path + ".";
    Consumer<List<Object>> values;
    if (holdsAStruct(field.dataType()) && random.nextInt(5) > 0) {
      ModelChange inner =
          created(field.dataType(), field.nullable(), prefix + quoted(field.name()));
      fields.set(
          at, inner.retype(field, field.nullable() && !(inner.type() instanceof StructType)));
      values = all -> all.set(at, inner.values().apply(all.get(at)));
    } else {
      String parent = name();
      String leaf = name();
      fields.add(
          DataTypes.createStructField(parent, new StructType().add(leaf, "long", false), false));
      values = all -> all.add(row(8L));
      edits = edits.createField(prefix + quoted(parent) + "." + quoted(leaf), lit(8L));
    }
    ModelChange filled = ModelChange.ofStruct(fields, values);
    return new ModelChange(filled.type(), old -> filled.values().apply(orNulls(old, struct)));
  }

  private static boolean holdsAStruct(DataType type) {
    return type instanceof ArrayType array
        ? holdsAStruct(array.elementType())
        : !(type instanceof LongType);
  }

  /** Returns the fields as they are once the struct's own nulls have become theirs. */
  private static List<StructField> fieldsUnder(StructType struct, boolean nullable) {
    return Arrays.stream(struct.fields())
        .map(
            field -> ModelChange.none(field.dataType()).retype(field, nullable || field.nullable()))
        .toList();
  }

  private static Row orNulls(Object struct, StructType type) {
    return struct == null ? row(new Object[type.length()]) : (Row) struct;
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
