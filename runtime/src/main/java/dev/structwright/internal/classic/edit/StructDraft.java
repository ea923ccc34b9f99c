package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.codegen.StructEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Collects the edits of one struct's fields, which become one {@link StructEdit}. */
final class StructDraft extends ValueDraft.Draft implements Members.Log {
  private final Argument source;
  private final Members members;
  private final List<Supplier<FieldStep>> steps = new ArrayList<>();

  StructDraft(Argument source, EditedRows input) {
    this.source = source;
    this.members = new Members(((StructType) source.dataType()).fields(), input, this);
  }

  Members members() {
    return members;
  }

  @Override
  public void put(
      String name, Supplier<Expression> value, List<String> reads, @Nullable Metadata metadata) {
    steps.add(() -> FieldStep.Put.reading(name, value.get(), List.copyOf(reads), metadata));
  }

  @Override
  public void rename(String name, String to) {
    steps.add(() -> new FieldStep.Rename(name, to, true));
  }

  @Override
  public void drop(String name) {
    steps.add(() -> new FieldStep.Drop(name, true));
  }

  @Override
  public void unnest(String name, Argument struct) {
    List<FieldStep.Put> parts = new ArrayList<>();
    for (StructField part : ((StructType) struct.dataType()).fields()) {
      Expression value = Expressions.field(struct, parts.size());
      parts.add(FieldStep.Put.reading(part.name(), value, List.of(name), part.metadata()));
    }
    FieldStep.inPlaceOf(name, members.names().fields(), parts)
        .forEach(step -> steps.add(() -> step));
  }

  @Override
  public Expression read(int field, List<String> reads) {
    StructField read = members.describe(field);
    if (!reads.contains(read.name())) {
      reads.add(read.name());
    }
    return new Argument(reads.indexOf(read.name()), read.dataType(), read.nullable());
  }

  @Override
  Expression build() {
    return steps.isEmpty()
        ? source
        : StructEdit.of(source, steps.stream().map(Supplier::get).toList());
  }
}
