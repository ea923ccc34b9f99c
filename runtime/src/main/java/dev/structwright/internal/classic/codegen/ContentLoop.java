package dev.structwright.internal.classic.codegen;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.DataType;

/** Generates the code of a {@link ContentEdit}. */
final class ContentLoop {
  private final ContentEdit edit;
  private final Code code;

  ContentLoop(ContentEdit edit, Code code) {
    this.edit = edit;
    this.code = code;
  }

  ExprCode generate(ExprCode result) {
    ExprCode value = code.evaluate(edit.source());
    code.declare(result, edit.dataType());
    if (edit.selector().kind() == Selector.Kind.WHOLE) {
      Bodies.splittable(code, edit.bodies(), () -> whole(value, result));
    } else {
      code.line("if (!", value.isNull(), ") {");
      Bodies.splittable(code, edit.bodies(), () -> loop(value, result));
      code.line("}");
    }
    return code.finish(result, edit.nullable());
  }

  private void whole(ExprCode value, ExprCode result) {
    ExprCode item = Bodies.holder(code, edit.before().dataType());
    code.assign(item, value);
    code.assign(result, throughBodies(item));
  }

  private void loop(ExprCode value, ExprCode result) {
    DataType itemType = edit.before().dataType();
    boolean all = edit.selector().position() == null;
    String contents =
        code.field(Contents.class, "contents", code.reference(edit.contents(), Contents.class));
    String container = code.local("Object", "container", contents, ".prepare(", value.value(), ")");
    String items = code.local(ArrayData.class, "items", contents, ".items(", container, ")");
    String only = all ? "" : code.local("int", "only", contents, ".position(", container, ")");
    String results = code.local("Object[]", "results", "new Object[", items, ".numElements()]");
    ExprCode item = Bodies.holder(code, itemType);
    String i = code.loop(results + ".length");
    Bodies.load(code, item, items, i, itemType);
    if (!all) {
      code.line("if (", i, " != ", only, ") {");
      code.store(results, i, item, itemType);
      code.line("continue;").line("}");
    }
    code.store(results, i, throughBodies(item), edit.lastBody().dataType());
    code.line("}");
    code.line(result.isNull(), " = false;");
    String cast = "(" + CodeGenerator.javaType(edit.dataType()) + ") ";
    code.line(result.value(), " = ", cast, contents, ".rebuild(", container, ", ", results, ");");
  }

  private ExprCode throughBodies(ExprCode item) {
    List<Code> pieces = new ArrayList<>();
    ExprCode current = item;
    for (Expression body : edit.bodies()) {
      ExprCode next = Bodies.holder(code, body.dataType());
      Code piece = new Code(code.context());
      piece.assign(next, Bodies.evaluate(piece, body, List.of(current)));
      pieces.add(piece);
      current = next;
    }
    code.split(pieces);
    return current;
  }
}
