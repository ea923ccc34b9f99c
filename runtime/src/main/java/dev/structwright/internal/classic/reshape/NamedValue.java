package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.DeclaredType;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.ValueNotes;
import dev.structwright.internal.core.path.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * A value on its way to being a column, or a field of a struct.
 *
 * @param source the path in the input that it comes from, for messages
 */
public record NamedValue(String name, Expression value, Metadata metadata, String source) {

  /** Returns the columns of {@code rows}, in a list that can be changed. */
  public static List<NamedValue> columnsOf(Dataset<?> rows) {
    List<NamedValue> columns = new ArrayList<>();
    for (Attribute column : Expressions.columns(rows)) {
      columns.add(
          new NamedValue(column.name(), column, column.metadata(), FieldPath.quote(column.name())));
    }
    return columns;
  }

  public DataType type() {
    return value.dataType();
  }

  /** Returns the fields of this struct, in a list that can be changed. */
  public List<NamedValue> fields() {
    return IntStream.range(0, ((StructType) type()).fields().length)
        .mapToObj(this::field)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns one field of this struct. */
  public NamedValue field(int position) {
    StructField field = ((StructType) type()).fields()[position];
    return new NamedValue(
        field.name(),
        Expressions.field(value, position),
        ValueNotes.areIn(metadata)
            ? DeclaredType.note(
                field.metadata(),
                DeclaredType.noted(
                    field.metadata(), ((StructType) declaredType()).fields()[position].dataType()))
            : field.metadata(),
        FieldPath.child(source, field.name()));
  }

  public NamedValue named(String other) {
    return new NamedValue(other, value, metadata, source);
  }

  public NamedValue withValue(Expression other) {
    return new NamedValue(name, other, metadata, source);
  }

  /**
   * Returns another value in the place of this one, which is its {@code Argument}, with the
   * metadata that still holds.
   */
  public NamedValue retyped(Expression other, String otherSource) {
    return new NamedValue(
        name, other, ValueNotes.after(asField(), other, List.of(asField())), otherSource);
  }

  /**
   * Returns {@code item}, which is one of the items that {@code selector} picks from this value.
   */
  public NamedValue item(Selector selector, Expression item, String itemSource) {
    DataType declared = selector.argument(declaredType(), true).dataType();
    Metadata labels =
        selector.equals(Selector.KEYS) ? Metadata.empty() : ValueNotes.without(metadata);
    return new NamedValue(name, item, DeclaredType.note(labels, declared), itemSource);
  }

  private DataType declaredType() {
    return DeclaredType.noted(metadata, type());
  }

  public StructField asField() {
    return new StructField(name, type(), value.nullable(), metadata);
  }
}
