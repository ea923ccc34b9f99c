package dev.structwright.internal.files.parquet;

import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.execution.datasources.parquet.ParquetColumn;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * A column of a Parquet file, or a part of one, with the type that Spark reads it as.
 *
 * @param path the names that lead to it in Parquet's schema
 * @param children a struct's fields, an array's element, or a map's key and value
 * @param refused Parquet's name for the type if Spark cannot read it, and otherwise null. If it is
 *     set, {@code type} is that of the physical values.
 */
record FileColumn(
    String name,
    DataType type,
    List<String> path,
    @Nullable Integer id,
    List<FileColumn> children,
    @Nullable String refused) {

  /** Returns the whole file as a struct. A column that Spark refuses does not spoil the others. */
  static FileColumn of(Footer footer) {
    ParquetToSparkSchemaConverter converter = new ParquetToSparkSchemaConverter(footer.hadoop());
    MessageType schema = footer.schema();
    Map<List<String>, String> refused = new HashMap<>();
    ParquetColumn root;
    try {
      String json = footer.sparkSchema();
      StructType written = json.isEmpty() ? null : (StructType) DataType.fromJson(json);
      root = converter.convertParquetColumn(schema, Option.apply(written));
    } catch (Exception e) {
      schema = new MessageType(schema.getName(), readable(schema, List.of(), converter, refused));
      root = converter.convertParquetColumn(schema, Option.empty());
    }
    return of("", root, schema, refused);
  }

  private static FileColumn of(
      String name, ParquetColumn column, MessageType schema, Map<List<String>, String> refused) {
    List<FileColumn> children = new ArrayList<>();
    for (ParquetColumn child : Seqs.list(column.children())) {
      String field =
          column.sparkType() instanceof StructType struct
              ? struct.fields()[children.size()].name()
              : "";
      children.add(of(field, child, schema, refused));
    }
    List<String> path = Seqs.list(column.path());
    Type.ID id = schema.getType(path.toArray(String[]::new)).getId();
    return new FileColumn(
        name,
        column.sparkType(),
        path,
        id == null ? null : id.intValue(),
        children,
        refused.get(path));
  }

  /** Returns the fields of {@code group}, with a stand-in for each part that Spark refuses. */
  private static List<Type> readable(
      GroupType group,
      List<String> parent,
      ParquetToSparkSchemaConverter converter,
      Map<List<String>, String> refused) {
    List<Type> fields = new ArrayList<>();
    for (Type field : group.getFields()) {
      List<String> path = Stream.concat(parent.stream(), Stream.of(field.getName())).toList();
      Type mended =
          field instanceof GroupType nested
              ? nested.withNewFields(readable(nested, path, converter, refused))
              : field;
      // The repeated group inside a list or a map can only be converted along with its parent.
      boolean inner = !field.isPrimitive() && field.isRepetition(Type.Repetition.REPEATED);
      if (inner || converts(mended, converter)) {
        fields.add(mended);
      } else {
        String kind =
            field.isPrimitive() ? field.asPrimitiveType().getPrimitiveTypeName().name() : "a group";
        refused.put(
            path,
            field.getLogicalTypeAnnotation() == null
                ? kind
                : kind + " (" + field.getLogicalTypeAnnotation() + ")");
        fields.add(bare(field, converter));
      }
    }
    return fields;
  }

  private static Type bare(Type field, ParquetToSparkSchemaConverter converter) {
    Type bare =
        field instanceof PrimitiveType bits
            ? new PrimitiveType(
                bits.getRepetition(),
                bits.getPrimitiveTypeName(),
                bits.getTypeLength(),
                bits.getName())
            : field;
    if (!converts(bare, converter)) {
      bare =
          new PrimitiveType(
              field.getRepetition(), PrimitiveType.PrimitiveTypeName.BINARY, field.getName());
    }
    return field.getId() == null ? bare : bare.withId(field.getId().intValue());
  }

  private static boolean converts(Type field, ParquetToSparkSchemaConverter converter) {
    try {
      converter.convert(new MessageType("one", field));
      return true;
    } catch (Exception e) {
      return false;
    }
  }

  /** Returns this column's type pruned to one cheap leaf, which is enough to show its nulls. */
  DataType leastType() {
    if (type instanceof StructType && !children.isEmpty()) {
      FileColumn child = cheapestChild();
      return new StructType().add(child.name(), child.leastType());
    }
    if (type instanceof ArrayType) {
      return new ArrayType(children.get(0).leastType(), true);
    }
    return type instanceof MapType
        ? new MapType(children.get(0).leastType(), children.get(1).leastType(), true)
        : type;
  }

  FileColumn cheapestChild() {
    return Collections.min(
        children,
        Comparator.comparing((FileColumn child) -> child.refused() != null)
            .thenComparingInt(child -> child.type().defaultSize()));
  }
}
