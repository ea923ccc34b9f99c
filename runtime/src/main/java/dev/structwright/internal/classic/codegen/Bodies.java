package dev.structwright.internal.classic.codegen;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenFallback;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;
import scala.collection.immutable.Map$;

/** Generates the code of a {@link Branch}'s bodies. */
final class Bodies {
  /** Beyond this many nodes, a whole-stage method risks being too long for the JIT or the JVM. */
  private static final int LARGEST_INLINE = 100;

  private Bodies() {}

  /** Returns a holder: the variables from which a body reads an argument of {@code type}. */
  static ExprCode holder(Code code, DataType type) {
    String isNull = code.shared("boolean", "heldIsNull");
    String value = code.shared(CodeGenerator.javaType(type), "held");
    return ExprCode.apply(JavaCode.isNullGlobal(isNull), JavaCode.global(value, type));
  }

  /** Loads a field of a row, or an element of an array, into a holder. */
  static void load(Code code, ExprCode holder, String container, Object ordinal, DataType type) {
    String none = CodeGenerator.defaultValue(type, true);
    String value = CodeGenerator.getValue(container, type, ordinal.toString());
    code.line(holder.isNull(), " = ", container, ".isNullAt(", ordinal, ");");
    code.line(holder.value(), " = ", holder.isNull(), " ? ", none, " : ", value, ";");
  }

  /** Appends the code of {@code body}, whose arguments are in {@code holders}. */
  static ExprCode evaluate(Code code, Expression body, List<ExprCode> holders) {
    String[] boxed = new String[holders.size()];
    Arrays.fill(boxed, "null");
    Expression bound =
        Argument.substitute(
            body,
            argument -> {
              ExprCode held = holders.get(argument.index());
              boxed[argument.index()] = Code.boxed(held, argument.dataType());
              return argument.heldIn(held);
            });
    if (!Trees.any(
        bound, node -> node instanceof CodegenFallback && Argument.countFree(node) > 0)) {
      return code.evaluate(bound);
    }
    return inFrame(code, bound, "new Object[] {" + String.join(", ", boxed) + "}");
  }

  /**
   * Appends the code of a body that has a node without generated code. Spark interprets such a node
   * on the input row, so what it reads from a scope must travel in that row.
   *
   * @param arguments the rest of the arguments for a constructor of {@link Argument.Frame}
   */
  static ExprCode inFrame(Code code, Expression bound, String arguments) {
    CodegenContext context = code.context();
    String input = context.INPUT_ROW();
    String frame = Code.construct(Argument.Frame.class, input, arguments);
    context.INPUT_ROW_$eq(code.local(InternalRow.class, "frame", frame));
    try {
      return code.evaluate(bound);
    } finally {
      context.INPUT_ROW_$eq(input);
    }
  }

  /**
   * Runs {@code generate} so that large bodies can be split over methods. Whole-stage code keeps
   * its input in local variables, which another method cannot see, so the columns that the bodies
   * read are first copied into a row.
   */
  static void splittable(Code code, List<Expression> bodies, Runnable generate) {
    CodegenContext context = code.context();
    var variables = context.currentVars();
    if (variables == null || bodies.stream().mapToInt(Trees::size).sum() <= LARGEST_INLINE) {
      generate.run();
      return;
    }
    String row = inputsAsRow(code, bodies);
    String input = context.INPUT_ROW();
    var common = context.subExprEliminationExprs();
    context.INPUT_ROW_$eq(row);
    context.currentVars_$eq(null);
    context.subExprEliminationExprs_$eq(Map$.MODULE$.empty());
    try {
      generate.run();
    } finally {
      context.INPUT_ROW_$eq(input);
      context.currentVars_$eq(variables);
      context.subExprEliminationExprs_$eq(common);
    }
  }

  private static String inputsAsRow(Code code, List<Expression> bodies) {
    TreeMap<Integer, BoundReference> read = new TreeMap<>();
    for (Expression leaf : Trees.outermost(bodies, BoundReference.class::isInstance)) {
      BoundReference column = (BoundReference) leaf;
      read.put(column.ordinal(), column);
    }
    int width = read.isEmpty() ? 0 : read.lastKey() + 1;
    String values = code.local("Object[]", "inputs", "new Object[", width, "]");
    for (BoundReference column : read.values()) {
      code.store(values, column.ordinal(), code.line("{").evaluate(column), column.dataType());
      code.line("}");
    }
    return code.local(
        InternalRow.class, "inputRow", Code.construct(GenericInternalRow.class, values));
  }
}
