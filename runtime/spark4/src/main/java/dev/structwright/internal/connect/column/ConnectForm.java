package dev.structwright.internal.connect.column;

import org.apache.spark.sql.Column;

/** A Column's node that stands for another Column on a Connect session. */
public interface ConnectForm {
  Column onConnect();
}
