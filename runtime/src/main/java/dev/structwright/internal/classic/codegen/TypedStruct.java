package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.schema.Collations;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.IndexedSeq;

/**
 * Spark's {@code named_struct} with an exact type: the nullability and metadata of its fields are
 * given, not derived. Being a subclass, it is simplified and pruned as the original is.
 */
@SuppressWarnings("MissingOverride") // See Seqs.
public final class TypedStruct extends CreateNamedStruct {
  private static final long serialVersionUID = 1L;

  private final StructType type;

  private TypedStruct(List<Expression> namesAndValues, StructType type) {
    super(Seqs.of(namesAndValues));
    this.type = type;
  }

  /** Returns a struct of {@code values}, each of which must fit its field of {@code type}. */
  public static Expression of(StructType type, List<Expression> values) {
    List<Expression> children = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      children.add(Expressions.text(type.fields()[i].name()));
      children.add(values.get(i));
    }
    return new TypedStruct(children, type);
  }

  /**
   * Returns a struct of {@code values} with the names, nullability and metadata of {@code type},
   * and with the values' own collations and {@link ValueNotes}. It is null where all of {@code
   * guards} are null.
   */
  public static Expression gathering(
      StructType type, List<Expression> values, List<Expression> guards) {
    StructField[] fields = type.fields().clone();
    for (int i = 0; i < fields.length; i++) {
      StructField field = fields[i];
      DataType kept = Collations.kept(field.dataType(), values.get(i).dataType());
      Metadata notes = ValueNotes.ofField(field.metadata(), values.get(i));
      fields[i] = new StructField(field.name(), kept, field.nullable(), notes);
    }
    StructType exact = new StructType(fields);
    return Expressions.unlessNull(guards, of(exact, values), exact);
  }

  @Override
  public StructType dataType() {
    return type;
  }

  public TypedStruct withNewChildrenInternal(IndexedSeq<Expression> children) {
    return new TypedStruct(Seqs.list(children), type);
  }

  public TypedStruct withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> children) {
    return new TypedStruct(Seqs.list(children), type);
  }

  @Override
  @SuppressWarnings("unchecked") // The one argument is the children.
  public Expression makeCopy(Object[] arguments) {
    return new TypedStruct(Seqs.list((scala.collection.Seq<Expression>) arguments[0]), type);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof TypedStruct;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypedStruct struct && super.equals(struct) && type.equals(struct.type);
  }

  @Override
  public int hashCode() {
    return super.hashCode() + 1;
  }

  /** Returns no fields, because Spark would look for a Scala constructor to name them by. */
  @Override
  @SuppressWarnings({"rawtypes", "unchecked"})
  public scala.collection.immutable.List jsonFields() {
    return Seqs.of(List.of());
  }
}
