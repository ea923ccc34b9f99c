package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenFallback;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates values once, and lets its body read them inside any struct or loop. An {@link Argument}
 * cannot do that, since only the nearest scope sees it. The body is the first child.
 */
public final class Capture extends Branch {
  private static final long serialVersionUID = 1L;

  /** Tells captures apart that lie within each other. The nearest one of a level counts. */
  private final int level;

  private Capture(List<Expression> bodyAndValues, int level) {
    super("capture", bodyAndValues, Typing.OF_SOURCE, level);
    this.level = level;
  }

  /** Returns {@code body}, in which each {@link Captured} of that level is one of the values. */
  public static Expression of(Expression body, List<Expression> values, int level) {
    return values.isEmpty()
        ? body
        : new Capture(Stream.concat(Stream.of(body), values.stream()).toList(), level);
  }

  /** Returns this capture around another body, without the values that the body does not read. */
  public Expression around(Expression body) {
    Map<Integer, Integer> kept = new LinkedHashMap<>();
    Expression renumbered =
        replace(body, use -> use.at(kept.computeIfAbsent(use.index(), index -> kept.size())));
    return of(renumbered, kept.keySet().stream().map(values()::get).toList(), level);
  }

  List<Expression> values() {
    return bodies();
  }

  /** Replaces each use in {@code body} of one of this capture's values. */
  Expression replace(Expression body, Function<Captured, Expression> change) {
    return Trees.replace(
        body,
        node -> {
          if (node instanceof Capture inner && inner.level == level) {
            return of(
                inner.source(),
                inner.values().stream().map(value -> replace(value, change)).toList(),
                level);
          }
          return node instanceof Captured use && use.level() == level ? change.apply(use) : null;
        });
  }

  /** Returns none, because no part of the body can be evaluated outside this node. */
  @Override
  public scala.collection.immutable.List<Expression> alwaysEvaluatedInputs() {
    return Seqs.of(List.of());
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    @Nullable Object[] values = new Object[inputs().size() - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = inputs().get(i + 1).eval(row);
    }
    return source().eval(new Argument.Frame(row, level, values));
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    code.declare(result, dataType());
    Bodies.splittable(code, inputs(), () -> code.assign(result, generateBody(code)));
    return code.finish(result, nullable());
  }

  private ExprCode generateBody(Code code) {
    List<ExprCode> holders = new ArrayList<>();
    List<String> boxed = new ArrayList<>();
    List<Code> pieces = new ArrayList<>();
    for (Expression value : values()) {
      ExprCode holder = Bodies.holder(code, value.dataType());
      Code piece = new Code(code.context());
      piece.assign(holder, piece.evaluate(value));
      holders.add(holder);
      boxed.add(Code.boxed(holder, value.dataType()));
      pieces.add(piece);
    }
    code.split(pieces);
    Expression body = replace(source(), use -> use.heldIn(holders.get(use.index())));
    return Trees.any(body, node -> node instanceof CodegenFallback && Captured.isIn(node))
        ? Bodies.inFrame(code, body, level + ", new Object[] {" + String.join(", ", boxed) + "}")
        : code.evaluate(body);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Capture(children, level);
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    StringJoiner text = new StringJoiner(", ", prettyName() + "(", ")");
    for (int i = 0; i < values().size(); i++) {
      text.add(Captured.label(level, i) + " := " + child.apply(values().get(i)));
    }
    return text.add(child.apply(source())).toString();
  }
}
