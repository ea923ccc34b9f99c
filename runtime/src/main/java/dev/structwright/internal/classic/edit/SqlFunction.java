package dev.structwright.internal.classic.edit;

import dev.structwright.PathException;
import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.codegen.StructEdit;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.unsafe.types.UTF8String;
import scala.Tuple3;

/** One SQL function: a struct, then the arguments of each of its steps. */
public enum SqlFunction {
  ADD_FIELDS(2, "'name', value"),
  RENAME_FIELDS(2, "'from', 'to'"),
  DROP_FIELDS(1, "'name'");

  private final int width;
  private final String parameters;

  SqlFunction(int width, String parameters) {
    this.width = width;
    this.parameters = parameters;
  }

  /**
   * Adds this function to the sessions that have {@code extensions}. Spark shows {@code origin} as
   * its class.
   */
  public void addTo(SparkSessionExtensions extensions, Class<?> origin) {
    ExpressionInfo info =
        new ExpressionInfo(
            origin.getName(),
            null,
            sqlName(),
            usage(),
            "",
            "",
            "",
            "struct_funcs",
            "",
            "",
            "built-in");
    extensions.injectFunction(
        new Tuple3<>(
            FunctionIdentifier.apply(sqlName()), info, arguments -> call(Seqs.list(arguments))));
  }

  private String sqlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  private String usage() {
    return sqlName() + "(struct, " + parameters + ", ...)";
  }

  private Expression call(List<Expression> arguments) {
    if (arguments.size() < 1 + width || (arguments.size() - 1) % width != 0) {
      throw misuse(sqlName() + " got " + arguments.size() + " arguments");
    }
    Expression struct = arguments.get(0);
    List<FieldStep> steps = new ArrayList<>();
    for (int i = 1; i < arguments.size(); i += width) {
      String name = fieldName(arguments.get(i));
      steps.add(
          switch (this) {
            case ADD_FIELDS -> StructCalls.put(struct, name, arguments.get(i + 1));
            case RENAME_FIELDS ->
                new FieldStep.Rename(name, fieldName(arguments.get(i + 1)), false);
            case DROP_FIELDS -> new FieldStep.Drop(name, false);
          });
    }
    Expression edited = StructCalls.apply(struct, steps);
    // VALUES and column defaults evaluate constants without the optimizer, so finish the edit here.
    return edited instanceof StructEdit edit
            && edit.resolved()
            && edit.deterministic()
            && edit.references().isEmpty()
        ? edit.evalExpr()
        : edited;
  }

  private String fieldName(Expression argument) {
    if (argument.foldable() && argument.eval(null) instanceof UTF8String name) {
      return name.toString();
    }
    throw misuse("A field name must be constant text, but " + sqlName() + " got " + argument.sql());
  }

  private PathException misuse(String problem) {
    return new PathException("", problem + ". Call it as " + usage() + ".");
  }
}
