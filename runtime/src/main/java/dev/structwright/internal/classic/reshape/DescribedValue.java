package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.DeclaredType;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.ValueNotes;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The value of a future column or field, with the metadata that is true of it. */
record DescribedValue(Expression value, Metadata metadata) {
  /** Returns one field of this struct. */
  DescribedValue field(int position) {
    Metadata own = ((StructType) value.dataType()).fields()[position].metadata();
    if (ValueNotes.areIn(metadata)) {
      DataType declared = ((StructType) declaredType()).fields()[position].dataType();
      own = DeclaredType.note(own, DeclaredType.noted(own, declared));
    }
    return new DescribedValue(Expressions.field(value, position), own);
  }

  /**
   * Returns {@code item}, which is one of the items that {@code selector} picks from this value.
   */
  DescribedValue item(Selector selector, Expression item) {
    Metadata labels =
        selector.equals(Selector.KEYS) ? Metadata.empty() : ValueNotes.without(metadata);
    return new DescribedValue(
        item, DeclaredType.note(labels, selector.argument(declaredType(), true).dataType()));
  }

  /**
   * Returns {@code other}, which has this value as its {@code Argument}, with the metadata that is
   * still true of it.
   */
  DescribedValue replacedBy(Expression other) {
    StructField old = asField("");
    return new DescribedValue(other, ValueNotes.after(old, other, List.of(old)));
  }

  private DataType declaredType() {
    return DeclaredType.noted(metadata, value.dataType());
  }

  StructField asField(String name) {
    return new StructField(name, value.dataType(), value.nullable(), metadata);
  }

  Expression asColumn(String name) {
    return Expressions.column(value, name, ValueNotes.ofColumn(metadata, value));
  }
}
