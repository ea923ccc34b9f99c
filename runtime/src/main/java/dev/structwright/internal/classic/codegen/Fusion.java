package dev.structwright.internal.classic.codegen;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.WindowExpression;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** Merges two edits of one value into one, so that the value is rebuilt once. */
final class Fusion {
  private Fusion() {}

  /**
   * Returns one expression for {@code second} applied to the result of {@code first}, or null if
   * they are not edits of one kind. The {@link Argument} of {@code second} stands for that result.
   */
  static @Nullable Expression of(Expression first, Expression second) {
    boolean sameKind =
        (first instanceof StructEdit && second instanceof StructEdit)
            || (first instanceof ContentEdit a
                && second instanceof ContentEdit b
                && a.selector().equals(b.selector()));
    if (!sameKind
        || !(Trees.children(second).get(0) instanceof Argument)
        || Argument.countFree(second) != 1) {
      return null;
    }
    // Both kinds merge themselves when their source becomes an edit of the same kind.
    return Argument.substitute(second, argument -> first);
  }

  /**
   * Returns {@code steps}, which are those of {@code edit}, and then {@code next}, with those on
   * one field merged.
   */
  static List<FieldStep> of(StructEdit edit, List<FieldStep> steps, List<FieldStep> next) {
    List<FieldStep> all = new ArrayList<>(steps);
    for (FieldStep step : next) {
      if (step instanceof FieldStep.Put put && !put.exact()) {
        FieldStep.Put direct = put.withValue(shortened(put.value(), edit, steps));
        if (!overwrite(all, direct)) {
          all.add(direct);
        }
      } else if (!(step instanceof FieldStep.Put put && fuse(all, put))) {
        all.add(step);
      }
    }
    return all;
  }

  /** Merges {@code put} into the last step that wrote its field, if nothing used it since. */
  private static boolean fuse(List<FieldStep> steps, FieldStep.Put put) {
    if (!put.reads().equals(List.of(put.name())) || put.metadata() != null) {
      return false;
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (!(steps.get(i) instanceof FieldStep.Put earlier) || !earlier.exact()) {
        return false;
      }
      if (earlier.name().equals(put.name())) {
        Expression fused = of(earlier.value(), put.value());
        if (fused != null) {
          steps.set(i, earlier.withValue(fused));
        }
        return fused != null;
      }
      if (earlier.reads().contains(put.name())) {
        return false;
      }
    }
    return false;
  }

  /**
   * Rewrites {@code value} so that each field it reads from {@code edit} is replaced by what the
   * edit put there. That keeps a chain such as {@code c = withField(c, "a",
   * withField(c.getField("a"), ...))} small: each link names {@code c} twice, so the tree would
   * double with every one. Windows are left alone, because they also read rows whose struct is
   * null, and in those rows the edit has put nothing.
   */
  private static Expression shortened(Expression value, StructEdit edit, List<FieldStep> steps) {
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
  private static boolean overwrite(List<FieldStep> steps, FieldStep.Put put) {
    int last = lastAbout(steps, put.name());
    if (last < 0 || !plainPut(steps.get(last), put.name())) {
      return false;
    }
    Metadata earlier = ((FieldStep.Put) steps.get(last)).metadata();
    Metadata metadata = put.metadata() == null ? earlier : put.metadata();
    steps.set(last, new FieldStep.Put(put.name(), put.value(), List.of(), metadata, false));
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
