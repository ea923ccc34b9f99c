package dev.structwright.internal.classic.shim;

import org.apache.spark.sql.Column;

/** A Column's node that stands for another Column on a classic session. */
public interface ClassicForm {
  Column onClassic();
}
