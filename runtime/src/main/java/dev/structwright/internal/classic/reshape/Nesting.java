package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Collations;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.edit.Fields;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.Spread;
import dev.structwright.internal.core.schema.StructShape;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/**
 * Gathers flat columns into the nested layout. Whatever is not spread binds as it does anywhere.
 */
public final class Nesting extends Conformer {
  private Nesting(Names names) {
    super(Use.SELECT, names);
  }

  /** Returns {@code flat} with exactly the nested schema of {@code shape}, as one projection. */
  public static Dataset<Row> select(Dataset<?> flat, StructShape shape, String name) {
    return Projection.select(
        flat, shape.nested(), values(Fields.of(flat), shape, Names.of(flat), name));
  }

  /** Returns the value of each field of {@code shape}, made of {@code columns}. */
  public static List<Expression> values(
      Fields columns, StructShape shape, Names names, String name) {
    Nesting nesting = new Nesting(names);
    List<Expression> values = nesting.fields(columns, shape, "");
    nesting.checkColumnsOf(name, true);
    return values;
  }

  /** Returns what makes a flattened list or map of the values of its slots. */
  public static Operation collector(Shape shape, Spread spread, String path) {
    return shape instanceof Shape.Sequence array
        ? new SlotsToList(array.containsNull(), path)
        : new SlotsToMap(spread.slots());
  }

  @Override
  protected Expression field(Fields fields, FieldShape field, String parent) {
    return field.spread() == null
        ? super.field(fields, field, parent)
        : gather(fields, FlatPart.of(field), field.nullable(), parent).value();
  }

  /** A nested value, and the flat columns it is made of. */
  private record Gathered(Expression value, List<Expression> columns) {}

  /** With {@code nullable}, a struct whose columns are all null is null. */
  private Gathered gather(Fields fields, FlatPart part, boolean nullable, String parent) {
    // A flat name is shown as it is: its dots are no steps, but it is what the user sees in files.
    String path = parent.isEmpty() ? part.name() : parent + "." + part.name();
    DataType type = part.shape().nested();
    Spread spread = part.spread();
    if (spread == null || isHeldNested(fields, part)) {
      Expression column = find(fields, part.name(), path);
      return column == null
          ? new Gathered(Expressions.nullOf(type), List.of())
          : new Gathered(value(column, part.shape(), nullable, path), List.of(column));
    }
    boolean struct = type instanceof StructType;
    List<FlatPart> parts = part.parts();
    List<Expression> values = new ArrayList<>();
    List<Expression> columns = new ArrayList<>();
    for (FlatPart inner : parts) {
      Gathered gathered =
          gather(fields, inner, struct ? inner.nullable() : inner.mayBeAbsent(), parent);
      values.add(gathered.value());
      columns.addAll(gathered.columns());
    }
    if (type instanceof StructType structType) {
      boolean canVanish = nullable && columns.stream().allMatch(Expression::nullable);
      return new Gathered(
          TypedStruct.gathering(structType, values, canVanish ? columns : List.of()), columns);
    }
    Operation collect = collector(part.shape(), spread, path);
    return new Gathered(
        new Call(collect, values, withSharedCollation(type, values), false), columns);
  }

  /**
   * The items of a list or a map have one type, so they keep a collation only if they all have it.
   */
  private static DataType withSharedCollation(DataType container, List<Expression> items) {
    if (items.stream().map(item -> item.dataType().catalogString()).distinct().count() != 1) {
      return container;
    }
    Selector selector = container instanceof MapType ? Selector.VALUES : Selector.ELEMENTS;
    Argument declared = selector.argument(container, true);
    return selector.holding(
        container,
        Collations.kept(declared.dataType(), items.get(0).dataType()),
        declared.nullable());
  }

  /** Whether the input has the value in one piece, and lacks some of its flat columns. */
  private static boolean isHeldNested(Fields fields, FlatPart part) {
    List<Integer> whole = fields.matches(part.name());
    return whole.size() == 1
        && fields.value(whole.get(0)).dataType().getClass() == part.shape().nested().getClass()
        && part.columns().stream().anyMatch(column -> fields.matches(column.name()).isEmpty());
  }
}
