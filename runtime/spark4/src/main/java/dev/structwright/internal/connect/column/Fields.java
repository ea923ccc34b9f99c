package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Takes structs apart and puts them together. */
public final class Fields {
  private Fields() {}

  /** One field of a struct to be made. */
  public record Part(String name, Value value, Metadata metadata) {
    /** Returns this part with the notes that Spark reads only on columns. */
    public Part asColumn() {
      return new Part(name, value, Notes.ofColumn(metadata, value.description()));
    }

    StructField field() {
      return new StructField(name, value.type(), value.nullable(), metadata);
    }
  }

  /**
   * Returns the fields of {@code struct}, which must be safe to repeat. Each is null where the
   * struct is.
   */
  public static List<Value> of(Value struct) {
    NameIndex names = Rows.namesOf(struct.type());
    return IntStream.range(0, names.fields().size()).mapToObj(i -> struct.field(i, names)).toList();
  }

  /** Returns the struct of {@code parts}, which is never null. */
  public static Value struct(List<Part> parts) {
    Column[] fields =
        parts.stream()
            .map(part -> part.value.named(part.name, part.metadata))
            .toArray(Column[]::new);
    return Value.of(functions.struct(fields), () -> describe(parts));
  }

  /** Returns the struct of {@code parts}, which is null where {@code source} is. */
  public static Value rebuilt(Value source, List<Part> parts) {
    Value struct = source.checkedIn(struct(parts));
    return source.nullable() ? struct.onlyWhere(source.column().isNotNull()) : struct;
  }

  /**
   * Returns a struct of {@code values} with the names, nullability and metadata of {@code type},
   * and with the values' own collations and notes.
   */
  public static Value gathered(StructType type, List<Value> values) {
    List<Part> parts = new ArrayList<>();
    for (StructField field : type.fields()) {
      Value value = values.get(parts.size());
      parts.add(
          new Part(
              field.name(),
              value
                  .relabelled(Collations.kept(field.dataType(), value.type()))
                  .loosened(field.nullable()),
              Notes.copied(field.metadata(), value.description().metadata())));
    }
    return struct(parts);
  }

  private static StructField describe(List<Part> parts) {
    StructType type = new StructType(parts.stream().map(Part::field).toArray(StructField[]::new));
    return Notes.whole(type, false, parts.stream().map(part -> part.value.description()).toList());
  }
}
