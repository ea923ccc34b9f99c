package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;

/** Keeps this Spark version's Scala types out of the subclass of {@code CreateNamedStruct}. */
public abstract class NamedStructShim extends CreateNamedStruct {
  private static final long serialVersionUID = 1L;

  protected NamedStructShim(List<Expression> children) {
    super(Seqs.of(children));
  }

  protected abstract NamedStructShim withChildren(List<Expression> children);

  @Override
  public final CreateNamedStruct withNewChildrenInternal(IndexedSeq<Expression> children) {
    return withChildren(Seqs.list(children));
  }

  /** Returns no fields, because Spark would look for a Scala constructor to name them by. */
  @Override
  public final scala.collection.immutable.List<Tuple2<String, org.json4s.JValue>> jsonFields() {
    return Seqs.of(List.of());
  }
}
