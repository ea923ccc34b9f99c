package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import scala.Enumeration;
import scala.collection.Seq;

/** Keeps this Spark version's Scala types out of our {@code RuntimeReplaceable}. */
public abstract class ReplaceableShim extends Node implements RuntimeReplaceable {
  private static final long serialVersionUID = 1L;

  protected ReplaceableShim(Expression value) {
    super(List.of(value));
  }

  @Override
  public final Seq<Enumeration.Value> nodePatterns() {
    return Seqs.of(List.of(TreePattern.RUNTIME_REPLACEABLE()));
  }

  /** Scala requires this setter for the trait's value, which {@link #nodePatterns} overrides. */
  @Override
  public final void
      org$apache$spark$sql$catalyst$expressions$RuntimeReplaceable$_setter_$nodePatterns_$eq(
          Seq<Enumeration.Value> patterns) {}
}
