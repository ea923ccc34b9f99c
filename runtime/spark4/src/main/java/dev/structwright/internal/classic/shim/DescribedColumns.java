package dev.structwright.internal.classic.shim;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.types.StructField;
import scala.Function1;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * A record's columns, which keep their metadata in the schema of an {@code ExpressionEncoder} that
 * Spark builds itself. {@code createDataset} uses that schema.
 *
 * <p>Spark makes it by mapping each column to a field without metadata, and offers no way in but
 * the sequence of columns. So this struct gives a sequence that puts the metadata back.
 */
public final class DescribedColumns extends CreateNamedStruct {
  private static final long serialVersionUID = 1L;

  public DescribedColumns(Seq<Expression> children) {
    super(children);
  }

  /** Takes what {@link RowMapping#toStruct} gives for a whole row. */
  public static Expression keepMetadata(Expression stored) {
    return stored instanceof If unlessNull
            && unlessNull.falseValue() instanceof CreateNamedStruct struct
            && Stream.of(struct.dataType().fields()).anyMatch(field -> !field.metadata().isEmpty())
        ? new If(
            unlessNull.predicate(), unlessNull.trueValue(), new DescribedColumns(struct.children()))
        : stored;
  }

  @Override
  public Seq<NamedExpression> flatten() {
    Seq<NamedExpression> columns = super.flatten();
    return SeqProxy.overriding(columns, "map", new Mapping(Seqs.list(columns)));
  }

  @Override
  public CreateNamedStruct withNewChildrenInternal(IndexedSeq<Expression> children) {
    return new DescribedColumns(children);
  }

  /** Maps the columns, and gives each field that results its column's metadata. */
  private record Mapping(List<NamedExpression> columns)
      implements UnaryOperator<Object>, Serializable {
    @Override
    @SuppressWarnings("unchecked") // It is a function of the sequence's elements.
    public Object apply(Object function) {
      List<Object> results = new ArrayList<>();
      for (NamedExpression column : columns) {
        Object result = ((Function1<Object, ?>) function).apply(column);
        results.add(
            result instanceof StructField field
                ? new StructField(
                    field.name(), field.dataType(), field.nullable(), column.metadata())
                : result);
      }
      return Seqs.of(results);
    }
  }
}
