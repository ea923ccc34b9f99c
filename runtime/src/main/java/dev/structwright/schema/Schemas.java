package dev.structwright.schema;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.types.StructType;

/**
 * Shows and compares schemas, and turns them into records. No method needs a Spark session. Each
 * refuses a schema that nests beyond 100 levels, with a {@link SchemaException}.
 */
public final class Schemas {
  static {
    Compatibility.check();
  }

  private Schemas() {}

  /**
   * Returns the names and types as one line of JSON, such as <code>
   * {"field1 (array)":"[string]","field2":"double"}</code>.
   */
  public static String outline(StructType schema) {
    return outline(schema, true);
  }

  /**
   * Like {@link #outline(StructType)}.
   *
   * @param marks whether {@code (array)}, {@code (struct)} and {@code (map)} follow the names
   */
  public static String outline(StructType schema, boolean marks) {
    Limits.checkLevels(schema);
    return JsonOutline.of(schema, marks);
  }

  /**
   * Returns a web page that needs no network: a folding tree with search, types, nullability,
   * metadata and a button that copies a field's path. Save it as UTF-8.
   */
  public static String html(StructType schema) {
    Limits.checkLevels(schema);
    return HtmlPage.of(schema);
  }

  /** Returns what changed from {@code before} to {@code after}. Fields are paired by name. */
  public static SchemaDiff diff(StructType before, StructType after) {
    Limits.checkLevels(before);
    Limits.checkLevels(after);
    return new SchemaDiff(Comparison.changes(before, after));
  }

  /**
   * Returns the source of {@code recordName.java}: a {@code @SparkSchema} record, with a record
   * inside it for each struct, whose {@code nested()} equals {@code schema}. It is written for a
   * package that is not {@code @NullMarked}. Save it as UTF-8.
   *
   * @param packageName the package, or an empty string for the unnamed one
   * @throws SchemaException listing each field that Java cannot express, and why
   * @throws StructwrightException if the package or the record cannot have that name
   */
  public static String toJava(StructType schema, String packageName, String recordName) {
    Limits.checkLevels(schema);
    return RecordSource.of(schema, packageName, recordName);
  }
}
