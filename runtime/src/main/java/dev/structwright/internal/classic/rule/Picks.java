package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetArrayItem;
import org.apache.spark.sql.catalyst.expressions.GetArrayStructFields;
import org.apache.spark.sql.catalyst.expressions.GetMapValue;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;

/** Recognizes picks: Spark's expressions that read a field, an element or a map's value. */
final class Picks {
  private Picks() {}

  static boolean isPick(Expression node) {
    return node instanceof GetStructField
        || node instanceof GetArrayStructFields
        || picksItem(node);
  }

  static boolean picksItem(Expression node) {
    return (node instanceof GetArrayItem || node instanceof GetMapValue)
        && Trees.children(node).get(1) instanceof Literal;
  }

  static boolean isNullTest(Expression node) {
    return node instanceof IsNull || node instanceof IsNotNull;
  }

  static Expression source(Expression node) {
    return Trees.children(node).get(0);
  }

  /** Returns what a chain of picks starts from, which is {@code value} itself if it is no pick. */
  static Expression root(Expression value) {
    return isPick(value) ? root(source(value)) : value;
  }

  /** Returns whether {@code value} is a column or an argument, or is picked from one. */
  static boolean isPath(Expression value) {
    Expression root = root(value);
    return root instanceof Attribute || root instanceof Argument;
  }

  /** Returns the same pick from {@code source}, which has the same fields in the same order. */
  static Expression from(Expression pick, Expression source) {
    if (pick instanceof GetStructField field) {
      return Expressions.field(source, field.ordinal());
    }
    return pick instanceof GetArrayStructFields fields
        ? Expressions.fieldOfEach(source, fields.ordinal())
        : Trees.withSource(pick, source);
  }
}
