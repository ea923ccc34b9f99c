package dev.structwright.internal.read.parquet;

import dev.structwright.SchemaException;
import dev.structwright.internal.path.Names;
import dev.structwright.internal.read.Flag;
import dev.structwright.internal.read.Spelling;
import dev.structwright.internal.read.Target;
import dev.structwright.internal.shape.Part;
import dev.structwright.internal.shape.Shape;
import dev.structwright.internal.shape.StructShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Adds the nullable columns that an older file lacks to its schema. Spark then reads them as null.
 */
final class ReadSchema {
  private final Target target;
  private final Names names;

  ReadSchema(Target target) {
    this.target = target;
    this.names = target.settings().names();
  }

  StructType of(StructType file) {
    List<StructField> fields = new ArrayList<>(List.of(file.fields()));
    Set<String> used = new HashSet<>();
    StructShape shape = target.record().type().shape();
    shape.fields().forEach(field -> complete(fields, Part.of(field), used, target.folderColumns()));
    List<String> own = List.of(file.fieldNames());
    if (own.stream().map(names::key).noneMatch(used::contains)
        && target.folderColumns().isEmpty()) {
      throw new SchemaException(
          "",
          "It has none of the columns of "
              + target.name()
              + ", but: "
              + Names.list("", own)
              + ". Check the path, or set the names with @Name.");
    }
    // Extra columns are not read, but stay where they can help to explain one that is missing.
    boolean lacks = shape.fields().stream().anyMatch(field -> !isGiven(fields, Part.of(field)));
    fields.removeIf(field -> !lacks && !used.contains(names.key(field.name())));
    return DataTypes.createStructType(fields).asNullable();
  }

  private boolean isGiven(List<StructField> fields, Part part) {
    return indexOf(fields, part.name()) >= 0
        || isAmong(target.folderColumns(), part)
        || (part.spread() != null
            && part.parts().stream().allMatch(inner -> isGiven(fields, inner)));
  }

  private boolean isAmong(List<String> columns, Part part) {
    return columns.stream().anyMatch(name -> names.same(name, part.name()));
  }

  private void complete(
      List<StructField> fields, Part part, Set<String> used, List<String> elsewhere) {
    int at = indexOf(fields, part.name());
    boolean whole =
        part.spread() == null
            || (at >= 0
                && fields.get(at).dataType().getClass() == part.shape().nested().getClass()
                && part.columns().stream().anyMatch(column -> indexOf(fields, column.name()) < 0));
    if (!whole) {
      part.parts().forEach(inner -> complete(fields, inner, used, elsewhere));
      return;
    }
    used.add(names.key(part.name()));
    if (at >= 0) {
      StructField field = fields.get(at);
      fields.set(
          at,
          new StructField(
              field.name(), complete(field.dataType(), part.shape()), true, field.metadata()));
    } else if (part.optional() && !isAmong(elsewhere, part) && !isMisspelled(fields, part)) {
      fields.add(new StructField(part.name(), part.shape().nested(), true, Metadata.empty()));
    }
  }

  private boolean isMisspelled(List<StructField> fields, Part part) {
    return !target.settings().has(Flag.MISSING_COLUMNS)
        && Spelling.lookalike(part.name(), fields.stream().map(StructField::name).toList())
            .isPresent();
  }

  private DataType complete(DataType type, Shape shape) {
    if (type instanceof StructType struct && shape instanceof StructShape wanted) {
      List<StructField> fields = new ArrayList<>(List.of(struct.fields()));
      wanted
          .fields()
          .forEach(field -> complete(fields, Part.of(field), new HashSet<>(), List.of()));
      return new StructType(fields.toArray(StructField[]::new));
    }
    if (type instanceof ArrayType array && shape instanceof Shape.Sequence wanted) {
      return new ArrayType(complete(array.elementType(), wanted.element()), true);
    }
    if (type instanceof MapType map && shape instanceof Shape.Mapping wanted) {
      return new MapType(
          complete(map.keyType(), wanted.key()), complete(map.valueType(), wanted.value()), true);
    }
    return type;
  }

  private int indexOf(List<StructField> fields, String name) {
    return IntStream.range(0, fields.size())
        .filter(i -> names.same(fields.get(i).name(), name))
        .findFirst()
        .orElse(-1);
  }
}
