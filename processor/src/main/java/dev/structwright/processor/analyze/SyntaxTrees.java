package dev.structwright.processor.analyze;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.structwright.annotations.SparkSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What only javac's syntax trees can tell. */
public final class SyntaxTrees {
  private final Trees trees;

  private SyntaxTrees(Trees trees) {
    this.trees = trees;
  }

  /** Returns null under another compiler, and behind a wrapper that keeps javac out of reach. */
  public static @Nullable SyntaxTrees of(ProcessingEnvironment environment) {
    try {
      return new SyntaxTrees(Trees.instance(WrappedEnvironment.unwrap(environment)));
    } catch (IllegalArgumentException | LinkageError e) {
      return null;
    }
  }

  boolean hasSource(TypeElement type) {
    return trees.getTree(type) != null;
  }

  boolean omitsPermits(TypeElement type) {
    ClassTree tree = trees.getTree(type);
    return tree != null && tree.getPermitsClause().isEmpty();
  }

  long position(TypeElement type) {
    TreePath path = trees.getPath(type);
    return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  /** Returns the names, as written, of a declaration's annotations whose types were not found. */
  List<String> unknownAnnotations(Element element) {
    TreePath path = trees.getPath(element);
    List<String> names = new ArrayList<>();
    if (path != null) {
      for (AnnotationTree annotation : annotations(path.getLeaf())) {
        TypeMirror type = trees.getTypeMirror(new TreePath(path, annotation.getAnnotationType()));
        if (type != null && type.getKind() == TypeKind.ERROR) {
          names.add(annotation.getAnnotationType().toString());
        }
      }
    }
    return names;
  }

  private static List<? extends AnnotationTree> annotations(Tree declaration) {
    if (declaration instanceof VariableTree variable) {
      return variable.getModifiers().getAnnotations();
    }
    if (declaration instanceof MethodTree method) {
      return method.getModifiers().getAnnotations();
    }
    if (declaration instanceof ClassTree type) {
      return type.getModifiers().getAnnotations();
    }
    if (declaration instanceof CompilationUnitTree unit) {
      return unit.getPackageAnnotations();
    }
    return declaration instanceof PackageTree home ? home.getAnnotations() : List.of();
  }

  /**
   * Whether the file that declares {@code root} imports or names anything in a top-level package.
   */
  public boolean namesPackage(Element root, String name) {
    TreePath path = trees.getPath(root);
    TreeScanner<Boolean, @Nullable Void> search =
        new TreeScanner<>() {
          @Override
          public Boolean visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
            return select.getExpression() instanceof IdentifierTree first
                ? first.getName().contentEquals(name)
                : Boolean.TRUE.equals(super.visitMemberSelect(select, null));
          }

          @Override
          public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        };
    return path != null && Boolean.TRUE.equals(search.scan(path.getCompilationUnit(), null));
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
