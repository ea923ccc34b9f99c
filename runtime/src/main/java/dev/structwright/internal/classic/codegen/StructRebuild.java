package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.path.FieldPath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.UpdateFields;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The one routine that rebuilds a struct. It evaluates the source once and each new value once, and
 * copies the other fields across. A null struct stays null, and then no value is evaluated.
 */
public final class StructRebuild extends Branch {
  private static final long serialVersionUID = 1L;

  private final FieldPlan plan;
  private final BitSet needed;

  StructRebuild(Expression source, List<Expression> values, FieldPlan plan) {
    super(
        "edit_struct",
        Stream.concat(Stream.of(source), values.stream()).toList(),
        new Typing(plan.type(), null),
        plan);
    this.plan = plan;
    this.needed = plan.needed();
  }

  private Expression body(int value) {
    return inputs().get(1 + value - plan.width());
  }

  private DataType typeOf(int value) {
    return value < plan.width()
        ? ((StructType) source().dataType()).fields()[value].dataType()
        : body(value).dataType();
  }

  /** Returns Spark's own edit of a struct, in a form that evaluates the struct once. */
  public static Expression of(UpdateFields update) {
    int width = ((StructType) update.structExpr().dataType()).length();
    List<Expression> values = new ArrayList<>();
    List<Integer> layout = new ArrayList<>();
    for (Expression field : Seqs.list(update.newExprs())) {
      if (field instanceof GetStructField old && old.child().fastEquals(update.structExpr())) {
        layout.add(old.ordinal());
      } else {
        layout.add(width + values.size());
        values.add(field);
      }
    }
    return new StructRebuild(
        update.structExpr(),
        values,
        new FieldPlan(update.dataType(), width, Collections.nCopies(values.size(), null), layout));
  }

  @Override
  public boolean binds(int child) {
    return child > 0 && plan.reads().get(child - 1) != null;
  }

  @Override
  public boolean foldable() {
    return inputs().stream().allMatch(Expression::foldable);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    InternalRow struct = (InternalRow) source().eval(row);
    if (struct == null) {
      return null;
    }
    @Nullable Object[] values = new Object[plan.width() + bodies().size()];
    for (int value = needed.nextSetBit(0); value >= 0; value = needed.nextSetBit(value + 1)) {
      if (value < plan.width()) {
        values[value] = struct.isNullAt(value) ? null : struct.get(value, typeOf(value));
      } else {
        List<Integer> reads = plan.readsOf(value);
        values[value] =
            body(value).eval(reads == null ? row : new Argument.Frame(row, pick(values, reads)));
      }
    }
    return new GenericInternalRow(pick(values, plan.layout()));
  }

  private static @Nullable Object[] pick(@Nullable Object[] values, List<Integer> numbers) {
    @Nullable Object[] picked = new Object[numbers.size()];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[numbers.get(i)];
    }
    return picked;
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    ExprCode struct = code.evaluate(source());
    code.declare(result, dataType());
    code.line("if (!", struct.isNull(), ") {");
    Bodies.splittable(code, bodies(), () -> rebuild(code, struct, result));
    code.line("}");
    return code.finish(result, nullable());
  }

  private void rebuild(Code code, ExprCode source, ExprCode result) {
    String struct = code.shared("InternalRow", "struct");
    String fields = code.shared("Object[]", "fields");
    code.line(struct, " = ", source.value(), ";")
        .line(fields, " = new Object[", plan.layout().size(), "];");

    Map<Integer, ExprCode> holders = new HashMap<>();
    plan.reads().stream()
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .forEach(
            read -> holders.computeIfAbsent(read, value -> Bodies.holder(code, typeOf(value))));
    Map<Integer, List<Integer>> places =
        IntStream.range(0, plan.layout().size())
            .boxed()
            .collect(Collectors.groupingBy(plan.layout()::get));

    List<Code> pieces = new ArrayList<>();
    for (int value = needed.nextSetBit(0); value >= 0; value = needed.nextSetBit(value + 1)) {
      Code piece = new Code(code.context());
      String boxed =
          value < plan.width()
              ? copy(piece, struct, value, holders)
              : compute(piece, value, holders);
      for (int place : places.getOrDefault(value, List.of())) {
        piece.line(fields, "[", place, "] = ", boxed, ";");
      }
      pieces.add(piece);
    }
    code.split(pieces);
    code.line(result.isNull(), " = false;")
        .line(result.value(), " = new ", GenericInternalRow.class, "(", fields, ");");
  }

  private String copy(Code piece, String struct, int field, Map<Integer, ExprCode> holders) {
    DataType type = typeOf(field);
    ExprCode holder = holders.get(field);
    if (holder == null) {
      String value = CodeGenerator.getValue(struct, type, String.valueOf(field));
      return Code.boxed(struct + ".isNullAt(" + field + ")", value, type);
    }
    Bodies.load(piece, holder, struct, field, type);
    return Code.boxed(holder, type);
  }

  private String compute(Code piece, int value, Map<Integer, ExprCode> holders) {
    Expression body = body(value);
    List<Integer> reads = plan.readsOf(value);
    ExprCode computed =
        reads == null
            ? piece.evaluate(body)
            : Bodies.evaluate(piece, body, reads.stream().map(holders::get).toList());
    ExprCode holder = holders.get(value);
    if (holder != null) {
      piece.assign(holder, computed);
    }
    return Code.boxed(computed, body.dataType());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new StructRebuild(children.get(0), children.subList(1, children.size()), plan);
  }

  @Override
  public int hashCode() {
    return inputs().hashCode() * 31 + plan.layout().hashCode();
  }

  /** Shows the source and the new values. */
  @Override
  protected String describe(Function<Expression, String> child) {
    StringJoiner text = new StringJoiner(", ", prettyName() + "(", ")").add(child.apply(source()));
    for (int value : needed.stream().filter(number -> number >= plan.width()).toArray()) {
      int place = plan.layout().indexOf(value);
      String name = place < 0 ? "_" : FieldPath.quote(plan.type().fields()[place].name());
      text.add(name + " := " + child.apply(body(value)));
    }
    return text.toString();
  }
}
