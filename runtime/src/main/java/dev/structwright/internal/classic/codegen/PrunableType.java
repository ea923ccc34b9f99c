package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A type written as expressions whose values are never used.
 *
 * <p>When a query reads only some nested fields of an encoded record, Spark's optimizer removes the
 * others from each {@code named_struct} in the serializer. It then renumbers the query's fields
 * whether or not that worked, so a serializer without such nodes would be read at wrong offsets.
 * This class gives Spark nodes to prune, and tells us what is left.
 */
public final class PrunableType extends Node {
  private static final long serialVersionUID = 1L;

  private PrunableType(List<Expression> contents) {
    super("prunable_type", contents, new Typing(DataTypes.NullType, true));
  }

  public static Expression of(DataType type) {
    // Spark's pruning fails on a named_struct without fields.
    if (type instanceof StructType struct && struct.fields().length > 0) {
      List<Expression> children = new ArrayList<>();
      for (StructField field : struct.fields()) {
        children.add(Expressions.text(field.name()));
        children.add(of(field.dataType()));
      }
      return new CreateNamedStruct(Seqs.of(children));
    }
    return new PrunableType(
        TypeNode.of(type).children().stream().map(part -> of(part.type())).toList());
  }

  /**
   * Returns {@code type} without the fields that Spark has removed from {@code pruned}, which
   * {@link #of} made from that type.
   */
  public static DataType remaining(DataType type, Expression pruned) {
    List<Expression> children = Trees.children(pruned);
    TypeNode node = TypeNode.of(type);
    List<StructField> parts = new ArrayList<>();
    if (type instanceof StructType struct) {
      for (int i = 0; i < children.size(); i += 2) {
        String name = ((Literal) children.get(i)).value().toString();
        parts.add(remaining(struct.apply(name), children.get(i + 1)));
      }
    } else {
      node.children()
          .forEach(part -> parts.add(remaining(part.field(), children.get(part.position()))));
    }
    return node.with(parts);
  }

  private static StructField remaining(StructField part, Expression pruned) {
    return new StructField(
        part.name(), remaining(part.dataType(), pruned), part.nullable(), part.metadata());
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return null;
  }

  /** Generates a null, because Spark may evaluate equal nodes as a common subexpression. */
  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    return ExprCode.forNullValue(dataType());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new PrunableType(children);
  }
}
