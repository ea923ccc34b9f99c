package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.schema.Nullability;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.Inline;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/**
 * Writes the Java that Spark compiles for our expressions. A user's names and text never go into
 * the source: whatever is needed at run time is passed as a {@link #reference}.
 */
public final class Code {
  private final CodegenContext context;
  private final StringBuilder text = new StringBuilder();

  public Code(CodegenContext context) {
    this.context = context;
  }

  public CodegenContext context() {
    return context;
  }

  /** Appends one line made of the pieces. A class is written as its name. */
  public Code line(Object... pieces) {
    for (Object piece : pieces) {
      text.append(piece instanceof Class<?> type ? type.getName() : piece);
    }
    text.append('\n');
    return this;
  }

  /** Appends the code that evaluates {@code expression}, and returns where its result is. */
  public ExprCode evaluate(Expression expression) {
    ExprCode result = expression.genCode(context);
    line(result.code());
    return result;
  }

  /** Declares the variables of {@code result}, as a null of {@code type}. */
  public void declare(ExprCode result, DataType type) {
    line("boolean ", result.isNull(), " = true;");
    String javaType = CodeGenerator.javaType(type);
    line(javaType, " ", result.value(), " = ", CodeGenerator.defaultValue(type, false), ";");
  }

  /** Copies the variables of one value into those of another. */
  void assign(ExprCode to, ExprCode from) {
    line(to.isNull(), " = ", from.isNull(), ";").line(to.value(), " = ", from.value(), ";");
  }

  /** Puts a value into an {@code Object[]}. */
  void store(String array, Object index, ExprCode value, DataType type) {
    line(array, "[", index, "] = ", boxed(value, type), ";");
  }

  /** Opens a loop over the numbers below {@code count}, and returns its variable. */
  String loop(String count) {
    String i = context.freshName("i");
    line("for (int ", i, " = 0; ", i, " < ", count, "; ", i, "++) {");
    return i;
  }

  /** Appends the statement that refuses a null at {@code path}. */
  void refuseNull(String path) {
    line("throw ", Nullability.class, ".refusal(", reference(path, String.class), ");");
  }

  /** Finishes {@code expression}, whose result is the {@code Object} that {@code value} gives. */
  public ExprCode finishUnboxed(ExprCode result, String value, Expression expression) {
    DataType type = expression.dataType();
    String boxed = local("Object", "outcome", value);
    declare(result, type);
    String cast = "((" + CodeGenerator.boxedType(type) + ") " + boxed + ")";
    String unbox =
        CodeGenerator.isPrimitiveType(type) ? "." + CodeGenerator.javaType(type) + "Value()" : "";
    line("if (", boxed, " != null) {").line(result.isNull(), " = false;");
    line(result.value(), " = ", cast, unbox, ";").line("}");
    return finish(result, expression.nullable());
  }

  /** Finishes an expression whose result is {@code value}, which is never null. */
  public ExprCode finishNonNull(ExprCode result, Object value, DataType type) {
    String javaType = CodeGenerator.javaType(type);
    line(javaType, " ", result.value(), " = (", javaType, ") ", value, ";");
    return finish(result, false);
  }

  /** Returns an expression for a value as an {@code Object}, or null. */
  static String boxed(ExprCode value, DataType type) {
    return boxed(value.isNull(), value.value(), type);
  }

  static String boxed(Object isNull, Object value, DataType type) {
    String boxed =
        CodeGenerator.isPrimitiveType(type)
            ? CodeGenerator.boxedType(type) + ".valueOf(" + value + ")"
            : value.toString();
    return "((" + isNull + ") ? null : (Object) " + boxed + ")";
  }

  /** Declares a local variable and returns its name. */
  public String local(Object javaType, String name, Object... initial) {
    String variable = context.freshName(name);
    line(javaType, " ", variable, " = ").line(initial).line(";");
    return variable;
  }

  /**
   * Returns a variable that later code can use even if Spark moves that code into a method of its
   * own. Spark does that only outside whole-stage generation, so there it is a field.
   */
  String shared(String javaType, String name) {
    return context.currentVars() == null
        ? context.addMutableState(javaType, name, variable -> "", true, true)
        : local(javaType, name, CodeGenerator.defaultValue(javaType, false));
  }

  /** Returns a field of the generated class that is set once, to {@code initial}. */
  public String field(Class<?> type, String name, String initial) {
    return context.addMutableState(
        type.getName(), name, variable -> variable + " = " + initial + ";", true, true);
  }

  /** Returns an expression that calls a constructor of {@code type}. */
  public static String construct(Class<?> type, String... arguments) {
    return "new " + type.getName() + "(" + String.join(", ", arguments) + ")";
  }

  /** Returns an expression for {@code value}, which travels with the generated class. */
  public String reference(Serializable value, Class<?> type) {
    return context.addReferenceObj("structwright", value, type.getName());
  }

  /**
   * Appends the pieces, split over methods where Spark allows it, to stay under the JVM's limits.
   */
  public void split(List<Code> pieces) {
    line(
        context.splitExpressionsWithCurrentInputs(
            Seqs.<String>of(pieces.stream().map(Code::toString).toList()),
            "structwright",
            context.splitExpressionsWithCurrentInputs$default$3(),
            "void",
            context.splitExpressionsWithCurrentInputs$default$5(),
            context.splitExpressionsWithCurrentInputs$default$6()));
  }

  /**
   * Returns all the code so far, for an expression whose result is in the variables of {@code
   * result}.
   */
  public ExprCode finish(ExprCode result, boolean nullable) {
    // Spark interprets backslashes in a block's literal parts, so pass the text as an input.
    CodeBlock block =
        new CodeBlock(Seqs.of(List.of("", "")), Seqs.of(List.of(new Inline(toString()))));
    return new ExprCode(
        block,
        nullable ? result.isNull() : JavaCode.literal("false", DataTypes.BooleanType),
        result.value());
  }

  /** Finishes {@code expression}, whose result is the {@code value} that was just evaluated. */
  public ExprCode finishAs(ExprCode result, ExprCode value, Expression expression) {
    declare(result, expression.dataType());
    assign(result, value);
    return finish(result, expression.nullable());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
