package dev.structwright.internal.core.plan;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;

/**
 * Code of ours that no Spark function can stand for, such as a parser or a record's constructor. On
 * Spark Connect it is sent to the server, so its fields and signatures must name no Catalyst class.
 * Its fields must hold none of Spark's objects at all, since the server may have another version.
 */
public interface Routine extends Serializable {
  /** Returns the type of the result. */
  DataType type();

  /** Whether the result can be null. */
  boolean nullable();

  /** Returns the result as a Column of classic Spark. It is called only where there is Catalyst. */
  Column on(List<Column> arguments);
}
