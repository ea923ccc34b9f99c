package dev.structwright.internal.classic.codegen;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.WindowExpression;
import org.apache.spark.sql.types.Metadata;

/**
 * Keeps chains such as {@code c = withField(c, "a", withField(c.getField("a"), ...))} small. Each
 * link names {@code c} twice, so the tree would double with every one of them.
 */
final class EditChains {
  private EditChains() {}

  /**
   * Returns a value for a field of {@code edit} in which each field read from that same edit is
   * replaced by what the edit put there. A value runs only if the struct is not null, but a window
   * in it reads the other rows too.
   */
  static Expression in(Expression value, StructEdit edit, List<FieldStep> steps) {
    return Trees.replace(
        value,
        node -> {
          if (node instanceof WindowExpression) {
            return node;
          }
          String name = Expressions.fieldName(node);
          if (name == null || !Trees.children(node).get(0).fastEquals(edit)) {
            return null;
          }
          int last = lastAbout(steps, name);
          if (last < 0) {
            return Trees.withSource(node, edit.structExpr());
          }
          return plainPut(steps.get(last), name) ? ((FieldStep.Put) steps.get(last)).value() : node;
        });
  }

  /** Puts {@code put} in the place of the step whose value it overwrites, if there is one. */
  static boolean overwrite(List<FieldStep> steps, FieldStep.Put put) {
    int last = lastAbout(steps, put.name());
    if (last < 0 || !plainPut(steps.get(last), put.name())) {
      return false;
    }
    Metadata earlier = ((FieldStep.Put) steps.get(last)).metadata();
    steps.set(
        last,
        new FieldStep.Put(
            put.name(),
            put.value(),
            List.of(),
            put.metadata() == null ? earlier : put.metadata(),
            false));
    return true;
  }

  private static boolean plainPut(FieldStep step, String name) {
    return step instanceof FieldStep.Put && !step.exact() && step.name().equals(name);
  }

  /** Returns the last step that might concern the field, whatever the session says about case. */
  private static int lastAbout(List<FieldStep> steps, String name) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      FieldStep step = steps.get(i);
      if (step.exact()
          || step.name().equalsIgnoreCase(name)
          || (step instanceof FieldStep.Rename rename && rename.to().equalsIgnoreCase(name))) {
        return i;
      }
    }
    return -1;
  }
}
