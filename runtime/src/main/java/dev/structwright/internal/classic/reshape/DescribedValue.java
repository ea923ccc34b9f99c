package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.ValueNotes;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Notes;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;

/** The value of a future column or field, with the metadata that is true of it. */
record DescribedValue(Expression value, Metadata metadata) {
  /** Returns one field of this struct. */
  DescribedValue field(int position) {
    return new DescribedValue(
        Expressions.field(value, position), Notes.ofField(asField(""), position));
  }

  /** Returns {@code item}, which is one of the items that {@code step} picks from this value. */
  DescribedValue item(Segment step, Expression item) {
    return new DescribedValue(item, Notes.ofItem(asField(""), step));
  }

  /**
   * Returns {@code other}, which has this value as its {@code Argument}, with the metadata that is
   * still true of it.
   */
  DescribedValue replacedBy(Expression other) {
    StructField old = asField("");
    return new DescribedValue(other, ValueNotes.after(old, other, List.of(old)));
  }

  StructField asField(String name) {
    return new StructField(name, value.dataType(), value.nullable(), metadata);
  }

  Expression asColumn(String name) {
    return Expressions.column(value, name, ValueNotes.ofColumn(metadata, value));
  }
}
