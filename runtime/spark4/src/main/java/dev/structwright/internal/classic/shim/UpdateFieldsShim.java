package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.StructFieldsOperation;
import org.apache.spark.sql.catalyst.expressions.UpdateFields;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;

/** Keeps this Spark version's Scala types out of the subclass of {@code UpdateFields}. */
public abstract class UpdateFieldsShim extends UpdateFields {
  private static final long serialVersionUID = 1L;

  protected UpdateFieldsShim(Expression source, StructFieldsOperation operation) {
    super(source, Seqs.of(List.of(operation)));
  }

  protected abstract Expression withChildren(List<Expression> children);

  @Override
  public final Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return withChildren(Seqs.list(children));
  }

  /** Returns no fields, because Spark would look for a Scala constructor to name them by. */
  @Override
  public final scala.collection.immutable.List<Tuple2<String, org.json4s.JValue>> jsonFields() {
    return Seqs.of(List.of());
  }
}
