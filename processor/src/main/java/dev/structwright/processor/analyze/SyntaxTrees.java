package dev.structwright.processor.analyze;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.structwright.annotations.SparkSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What only javac's syntax trees can tell. */
public final class SyntaxTrees {
  private final Trees trees;

  private SyntaxTrees(Trees trees) {
    this.trees = trees;
  }

  /** Returns null under another compiler, and under a build tool that wraps javac's environment. */
  public static @Nullable SyntaxTrees of(ProcessingEnvironment environment) {
    try {
      return new SyntaxTrees(Trees.instance(environment));
    } catch (IllegalArgumentException | LinkageError e) {
      return null;
    }
  }

  boolean hasSource(TypeElement type) {
    return trees.getTree(type) != null;
  }

  /**
   * Returns, for each local type in {@code root} that has {@link SparkSchema}, how to report it.
   */
  public List<Runnable> localSchemaErrors(Element root) {
    List<Runnable> errors = new ArrayList<>();
    TreePath start = root instanceof TypeElement ? trees.getPath(root) : null;
    if (start == null) {
      return errors;
    }
    CompilationUnitTree unit = start.getCompilationUnit();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        if (isLocal(getCurrentPath())
            && type.getModifiers().getAnnotations().stream()
                .anyMatch(each -> isSparkSchema(each, unit))) {
          String message =
              Tag.LOCAL_RECORD.message(
                  type.getSimpleName() + " is local, so generated code cannot name it.");
          errors.add(() -> trees.printMessage(Diagnostic.Kind.ERROR, message, type, unit));
        }
        return super.visitClass(type, null);
      }
    }.scan(start, null);
    return errors;
  }

  private static boolean isLocal(TreePath path) {
    for (Tree outer : path) {
      if (!(outer instanceof ClassTree || outer instanceof CompilationUnitTree)) {
        return true;
      }
    }
    return false;
  }

  /** Goes by the imports, because javac has not yet looked inside methods. */
  private static boolean isSparkSchema(AnnotationTree annotation, CompilationUnitTree unit) {
    String written = annotation.getAnnotationType().toString();
    Set<String> imports =
        Set.of(SparkSchema.class.getName(), SparkSchema.class.getPackageName() + ".*");
    return written.equals(SparkSchema.class.getName())
        || (written.equals(SparkSchema.class.getSimpleName())
            && unit.getImports().stream()
                .anyMatch(each -> imports.contains(each.getQualifiedIdentifier().toString())));
  }
}
