package dev.structwright.internal.core.schema;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A field of a struct.
 *
 * @param spread how it becomes several columns in the flat layout, or null if it stays one
 * @param formerNames the names under which earlier versions stored it, in the order in which they
 *     are tried
 * @param aliases those of the former names that are Jackson's. A column with such a name may be
 *     another column altogether, so it is passed over if it does not fit and the field has another.
 * @param whenMissing its value where it is absent or null under all its names
 */
public record FieldShape(
    String name,
    Shape shape,
    boolean nullable,
    Metadata metadata,
    @Nullable Spread spread,
    List<String> formerNames,
    Set<String> aliases,
    @Nullable DefaultValue whenMissing) {

  /** Creates a field that has no former name and no default. */
  public FieldShape(
      String name, Shape shape, boolean nullable, Metadata metadata, @Nullable Spread spread) {
    this(name, shape, nullable, metadata, spread, List.of(), Set.of(), null);
  }

  /** Returns the present name, and then the former ones. */
  public List<String> names() {
    return Stream.concat(Stream.of(name), formerNames.stream()).toList();
  }

  /** Returns the field as it stands in the nested schema. */
  public StructField nested() {
    return new StructField(name, shape.nested(), nullable, metadata);
  }
}
