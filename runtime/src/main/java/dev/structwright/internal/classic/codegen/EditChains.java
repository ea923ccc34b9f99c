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
   * Rewrites {@code value} so that each field it reads from {@code edit} is replaced by what the
   * edit put there. Windows are left alone, because they also read rows whose struct is null, and
   * in those rows the edit has put nothing.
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

  /** Replaces the step whose value {@code put} overwrites, and returns whether there was one. */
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

  /** Returns the last step that might concern the field under either rule for letter case. */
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
