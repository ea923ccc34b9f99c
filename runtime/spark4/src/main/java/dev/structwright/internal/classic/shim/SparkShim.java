package dev.structwright.internal.classic.shim;

import dev.structwright.internal.core.plan.Described;
import dev.structwright.internal.encode.SlotHandle;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.analysis.Analyzer;
import org.apache.spark.sql.catalyst.analysis.GetColumnByOrdinal;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.parser.ParserInterface;
import org.apache.spark.sql.classic.ColumnNodeToExpressionConverter;
import org.apache.spark.sql.classic.ColumnNodeToExpressionConverter$;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.internal.ColumnNode;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/** Makes the calls that differ between Spark versions, for Spark 4. */
public final class SparkShim {

  private SparkShim() {}

  public static Column column(Expression expression) {
    return ExpressionUtils.column(expression);
  }

  /** Converts the whole tree, because {@code ExpressionUtils.expression} hides it in a leaf. */
  public static Expression expression(Column column) {
    return Converter.INSTANCE.apply(column.node());
  }

  /** Works like Spark's converter, and takes the classic form of a node that has two. */
  private static final class Converter implements ColumnNodeToExpressionConverter {
    static final Converter INSTANCE = new Converter();

    @Override
    public Expression apply(ColumnNode node) {
      return ColumnNodeToExpressionConverter.super.apply(
          node instanceof ClassicForm form ? form.onClassic().node() : node);
    }

    @Override
    public ParserInterface parser() {
      return ColumnNodeToExpressionConverter$.MODULE$.parser();
    }

    @Override
    public SQLConf conf() {
      return SQLConf.get();
    }
  }

  public static boolean mayThrow(Expression expression) {
    return expression.throwable();
  }

  /** Returns the session's extensions, or null for a Spark Connect session, which has none. */
  public static @Nullable SparkSessionExtensions extensions(SparkSession session) {
    return session instanceof org.apache.spark.sql.classic.SparkSession classic
        ? classic.extensions()
        : null;
  }

  public static <T> Encoder<T> encoder(RowMapping mapping) {
    AgnosticValueEncoder<T> agnostic =
        mapping.dataType() instanceof StructType
            ? new AgnosticRecordEncoder<>(mapping)
            : new AgnosticValueEncoder<>(mapping);
    return new ExactEncoder<>(agnostic, mapping);
  }

  /** Keeps the exact schema. Spark's encoder derives one from the serializer, without metadata. */
  private static final class ExactEncoder<T> extends ExpressionEncoder<T> implements Described {
    private static final long serialVersionUID = 1L;

    private final OwnLayoutBinding<T> binding = new OwnLayoutBinding<>();

    ExactEncoder(AgnosticValueEncoder<T> agnostic, RowMapping mapping) {
      super(
          agnostic,
          mapping.toStruct(new BoundReference(0, mapping.objectType(), true)),
          mapping.fromStruct(new GetColumnByOrdinal(0, mapping.dataType())));
    }

    @Override
    public SlotHandle described() {
      return ((Described) encoder()).described();
    }

    @Override
    public ExpressionEncoder<T> resolveAndBind(Seq<Attribute> columns, Analyzer analyzer) {
      return binding.get(
          schema(), Seqs.list(columns), () -> super.resolveAndBind(columns, analyzer));
    }

    @Override
    public StructType schema() {
      return encoder().schema();
    }
  }
}
