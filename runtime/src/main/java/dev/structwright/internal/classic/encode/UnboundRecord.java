package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.UnresolvedNode;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.shim.RecordObjectType;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Leniency;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.encode.RecordHandle;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.analysis.GetColumnByOrdinal;
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.PrettyAttribute;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * A record's decoder before Spark has shown it the input. Once it has, this binds the columns by
 * name and turns into a {@link DecodeRecord}, or refuses all that does not fit in one message.
 *
 * <p>For a whole row it has a child for each column, which Spark resolves or leaves as it is. One
 * more child always resolves, so that the analyzer's pass is noticed even if no column is there.
 */
final class UnboundRecord extends UnresolvedNode {
  private static final long serialVersionUID = 1L;

  private final RecordHandle handle;
  private final boolean fromStruct;

  private UnboundRecord(List<Expression> inputs, RecordHandle handle, boolean fromStruct) {
    super("decode_" + handle.type().recordClass().getSimpleName(), inputs, handle, fromStruct);
    this.handle = handle;
    this.fromStruct = fromStruct;
  }

  static Expression of(Expression input, RecordHandle handle) {
    if (!(input instanceof GetColumnByOrdinal)) {
      return new UnboundRecord(List.of(input), handle, true);
    }
    StructType probe = new StructType().add("probe", DataTypes.NullType);
    List<Expression> inputs = new ArrayList<>();
    inputs.add(new UnresolvedExtractValue(Expressions.nullOf(probe), Expressions.text("probe")));
    for (FieldShape field : handle.type().shape().fields()) {
      for (String name : field.names()) {
        Expression column = new UnresolvedExtractValue(input, Expressions.text(name));
        inputs.add(field.aliases().contains(name) ? new AliasColumn(column) : column);
      }
    }
    return new UnboundRecord(inputs, handle, false);
  }

  /** Returns the present and the former names of the record's columns. */
  private static List<String> columnNames(RecordHandle handle) {
    return handle.type().shape().fields().stream()
        .flatMap(field -> field.names().stream())
        .toList();
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    Expression first = children.get(0);
    if (!fromStruct
        && children.get(1) instanceof UnresolvedExtractValue field
        && !(field.child() instanceof GetColumnByOrdinal)) {
      // Spark 3.5 has made the record a part of a tuple, by swapping the row for a field of it.
      return of(field.child(), handle);
    }
    if (!first.resolved() || Trees.any(first, PrettyAttribute.class::isInstance)) {
      return new UnboundRecord(children, handle, fromStruct);
    }
    Names names = Expressions.activeNames();
    Conformer conformer = new Conformer(Binder.Use.DECODE);
    StructShape shape = handle.type().shape();
    String record = handle.type().recordClass().getSimpleName();
    if (fromStruct) {
      return new DecodeRecord(
          List.of(conformer.value(Binder.decoded(first.dataType(), shape, record, names), first)),
          handle,
          true);
    }
    List<StructField> found = new ArrayList<>();
    List<Expression> columns = new ArrayList<>();
    List<String> wanted = columnNames(handle);
    for (int i = 0; i < wanted.size(); i++) {
      // Anything else is unresolved, or Spark's stand-in for a missing "user" or "current_date".
      if (children.get(i + 1) instanceof AttributeReference column) {
        found.add(
            new StructField(wanted.get(i), column.dataType(), column.nullable(), Metadata.empty()));
        columns.add(column);
      }
    }
    List<Binding> bindings =
        Binder.columns(
            new StructType(found.toArray(StructField[]::new)),
            shape,
            record,
            Binder.Use.DECODE,
            names,
            Leniency.NONE);
    return new DecodeRecord(conformer.fields(bindings, columns::get), handle, false);
  }

  @Override
  public DataType dataType() {
    return new RecordObjectType(handle.type().recordClass());
  }
}
