package dev.structwright.schema;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.inspect.Comparison;
import dev.structwright.internal.inspect.HtmlPage;
import dev.structwright.internal.inspect.JsonOutline;
import dev.structwright.internal.inspect.RecordSource;
import dev.structwright.internal.inspect.TableSchema;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.types.StructType;

/**
 * Shows and compares schemas, and turns them into records. No method needs a Spark session or
 * touches a file. Each refuses a schema that nests beyond 100 levels, with a {@link
 * SchemaException}.
 */
public final class Schemas {
  static {
    Compatibility.check();
  }

  private Schemas() {}

  /**
   * {@return the names and types as one line of JSON} An example is <code>
   * {"field1 (array)":"[string]","field2":"double"}</code>.
   *
   * @param schema any schema
   */
  public static String outline(StructType schema) {
    return outline(schema, true);
  }

  /**
   * {@return the same as {@link #outline(StructType)}, with or without its marks}
   *
   * @param schema any schema
   * @param marks whether {@code (array)}, {@code (struct)} and {@code (map)} follow the names
   */
  public static String outline(StructType schema, boolean marks) {
    return JsonOutline.of(Limits.checkLevels(schema), marks);
  }

  /**
   * {@return a web page that needs no network, to be saved as UTF-8} It is a folding tree with
   * search, types, nullability, metadata and a button that copies a field's path.
   *
   * @param schema any schema
   */
  public static String html(StructType schema) {
    return HtmlPage.of(Limits.checkLevels(schema));
  }

  /**
   * {@return what changed between two schemas} Fields are paired by name, as {@code
   * spark.sql.caseSensitive} says.
   *
   * @param before the schema that old data has
   * @param after the schema that is to read it
   */
  public static SchemaDiff diff(StructType before, StructType after) {
    return new SchemaDiff(
        Comparison.of(
            Limits.checkLevels(before),
            Limits.checkLevels(after),
            Backends.active().activeNames()));
  }

  /**
   * {@return the nearest schema that Delta, Iceberg and Hive accept in {@code CREATE TABLE}} All
   * that is inside an array, a map or a nullable struct becomes nullable. Names, types and metadata
   * stay.
   *
   * @param schema any schema, such as {@code FooSchema.encode()}
   * @throws SchemaException listing each interval, {@code void} and empty struct, which they do not
   *     store
   */
  public static StructType forTable(StructType schema) {
    return TableSchema.of(Limits.checkLevels(schema));
  }

  /**
   * {@return the source of {@code recordName.java}, to be saved as UTF-8} It is a
   * {@code @SparkSchema} record, with a record inside it for each struct, whose {@code nested()}
   * equals {@code schema}. It is written for a package that is not {@code @NullMarked}.
   *
   * @param schema the schema that the record is to have
   * @param packageName the package, or an empty string for the unnamed one
   * @param recordName the record's simple name
   * @throws SchemaException listing each field that Java cannot express, and why
   * @throws StructwrightException if the package or the record cannot have that name
   */
  public static String toJava(StructType schema, String packageName, String recordName) {
    return RecordSource.of(Limits.checkLevels(schema), packageName, recordName);
  }
}
