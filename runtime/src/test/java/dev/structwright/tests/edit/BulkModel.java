package dev.structwright.tests.edit;

import dev.structwright.edit.Edits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * What one of the {@code All} forms means, for the {@link EditModel}. It picks fields by name.
 *
 * @param doubled the fields whose numbers are doubled
 * @param renamed the new names, by the old ones
 */
record BulkModel(Set<String> doubled, Map<String, String> renamed, Set<String> dropped) {
  static BulkModel random(StructType schema, Random random) {
    List<StructType> structs = structsIn(schema).toList();
    List<String> some = new ArrayList<>();
    structs.stream()
        .flatMap(struct -> Arrays.stream(struct.fieldNames()))
        .distinct()
        .filter(name -> random.nextBoolean())
        .forEach(some::add);
    int form = random.nextInt(3);
    if (form == 0) {
      return new BulkModel(Set.copyOf(some), Map.of(), Set.of());
    }
    if (form == 1) {
      // The fields pass their names round, so each new name is one that is in use.
      Map<String, String> names = new HashMap<>();
      some.forEach(name -> names.put(name, some.get((names.size() + 1) % some.size())));
      return new BulkModel(Set.of(), names, Set.of());
    }
    // Parquet cannot store a struct with no fields.
    structs.forEach(struct -> some.remove(struct.fieldNames()[0]));
    return new BulkModel(Set.of(), Map.of(), Set.copyOf(some));
  }

  private static Stream<StructType> structsIn(DataType type) {
    if (type instanceof StructType struct) {
      return Stream.concat(
          Stream.of(struct),
          Arrays.stream(struct.fields()).flatMap(field -> structsIn(field.dataType())));
    }
    if (type instanceof ArrayType array) {
      return structsIn(array.elementType());
    }
    return type instanceof MapType map ? structsIn(map.valueType()) : Stream.empty();
  }

  Edits addTo(Edits edits) {
    return edits
        .modifyAll(
            field -> field.type() instanceof LongType && doubled.contains(field.name()),
            n -> n.plus(n))
        .renameAll(field -> renamed.getOrDefault(field.name(), field.name()))
        .dropAll(field -> dropped.contains(field.name()));
  }

  /** Returns the change of a value that is, or is inside, the field {@code name}. */
  ModelChange change(DataType type, String name) {
    if (type instanceof ArrayType array) {
      return change(array.elementType(), name).inArray(array.containsNull());
    }
    if (type instanceof MapType map) {
      return change(map.valueType(), name).inMap(map.valueContainsNull(), key -> key);
    }
    if (!(type instanceof StructType struct)) {
      return new ModelChange(
          type, n -> n != null && doubled.contains(name) ? (Object) ((Long) n * 2) : n);
    }
    List<StructField> fields = new ArrayList<>();
    List<Function<List<Object>, Object>> values = new ArrayList<>();
    for (StructField field : struct.fields()) {
      if (!dropped.contains(field.name())) {
        ModelChange inner = change(field.dataType(), field.name());
        String to = renamed.getOrDefault(field.name(), field.name());
        fields.add(new StructField(to, inner.type(), field.nullable(), field.metadata()));
        values.add(old -> inner.values().apply(old.get(struct.fieldIndex(field.name()))));
      }
    }
    return ModelChange.ofStruct(
        fields,
        all -> {
          List<Object> kept = values.stream().map(value -> value.apply(all)).toList();
          all.clear();
          all.addAll(kept);
        });
  }
}
