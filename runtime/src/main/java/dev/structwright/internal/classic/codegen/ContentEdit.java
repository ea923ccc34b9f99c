package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.plan.EditRules;
import dev.structwright.internal.core.schema.Nullability;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Changes what an array or a map holds, as a generated loop. Each selected item passes through the
 * bodies in turn. A null array or map stays null. Consecutive edits with the same selector merge
 * into one loop.
 */
public final class ContentEdit extends Branch {
  private static final long serialVersionUID = 1L;

  /**
   * Spark can prune by a path that is repeated for each read, but planning it costs the cube of its
   * depth. A longer path is therefore evaluated once.
   */
  private static final int LONGEST_REPEATED_PATH = 8;

  private final Selector selector;
  private final String path;

  /**
   * Once this is true the type check is skipped, because the optimizer may swap in a source whose
   * field names differ from those in the bodies.
   */
  private final boolean analyzed;

  private transient @Nullable DataType type;

  private ContentEdit(List<Expression> inputs, Selector selector, String path, boolean analyzed) {
    super("edit_contents", inputs, Typing.OF_SOURCE, selector);
    this.selector = selector;
    this.path = path;
    this.analyzed = analyzed;
  }

  /** Returns the edit. Each body gets the result of the one before as its {@link Argument}. */
  public static Expression of(
      Expression source, Selector selector, List<Expression> bodies, String path) {
    return merged(source, selector, bodies, path, false);
  }

  private static Expression merged(
      Expression source,
      Selector selector,
      List<Expression> bodies,
      String path,
      boolean analyzed) {
    List<Expression> inputs = new ArrayList<>();
    if (source instanceof ContentEdit inner && inner.selector.equals(selector)) {
      inputs.addAll(inner.inputs());
      for (Expression body : bodies) {
        Expression fused = Fusion.of(inputs.get(inputs.size() - 1), body);
        if (fused == null) {
          inputs.add(body);
        } else {
          inputs.set(inputs.size() - 1, fused);
        }
      }
    } else {
      inputs.add(source);
      inputs.addAll(bodies);
    }
    return new ContentEdit(inputs, selector, path, analyzed);
  }

  /**
   * Applies {@code use} to the resolved {@code value}, so that a costly value is evaluated once
   * however often {@code use} reads it.
   */
  public static Expression once(Expression value, UnaryOperator<Expression> use, String path) {
    if (Trees.isCheap(value) && Trees.size(value) <= LONGEST_REPEATED_PATH) {
      return use.apply(value);
    }
    Expression body = use.apply(Selector.WHOLE.argument(value.dataType(), value.nullable()));
    return of(value, Selector.WHOLE, List.of(body), path);
  }

  /**
   * Returns the resolved {@code container} with {@code change} applied to its items. If {@code
   * change} returns its argument, no loop is made.
   */
  public static Expression each(
      Expression container, Selector items, UnaryOperator<Expression> change, String path) {
    Argument item = items.argument(container.dataType(), container.nullable());
    Expression changed = change.apply(item);
    return changed == item ? container : of(container, items, List.of(changed), path);
  }

  public Selector selector() {
    return selector;
  }

  /** Returns an edit of the same selection in another source, with other bodies. */
  public Expression with(Expression source, List<Expression> bodies) {
    return merged(
        source, selector, bodies, path, analyzed || (selector.position() != null && resolved()));
  }

  /** Returns the type and nullability of the items before the edit. */
  public Argument before() {
    return selector.argument(source().dataType(), source().nullable());
  }

  @Override
  public boolean binds(int child) {
    return child > 0;
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    if (selector.position() != null && !analyzed) {
      EditRules.requireTypeOfItems(before().dataType(), lastBody().dataType(), path);
    }
    return super.checkInputDataTypes();
  }

  @Override
  public DataType dataType() {
    DataType known = type;
    if (known == null) {
      known = resultType();
      type = known;
    }
    return known;
  }

  private DataType resultType() {
    DataType item = lastBody().dataType();
    boolean nullable = lastBody().nullable();
    if (selector.position() != null) {
      item = Nullability.union(before().dataType(), item);
      nullable |= before().nullable();
    }
    return selector.holding(source().dataType(), item, nullable);
  }

  @Override
  public boolean nullable() {
    return selector.kind() == Selector.Kind.WHOLE ? lastBody().nullable() : source().nullable();
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object value = source().eval(row);
    if (selector.kind() == Selector.Kind.WHOLE) {
      return throughBodies(row, value);
    }
    if (value == null) {
      return null;
    }
    Contents contents = contents();
    Object container = contents.prepare(value);
    ArrayData items = contents.items(container);
    int only = contents.position(container);
    DataType itemType = before().dataType();
    @Nullable Object[] results = new Object[items.numElements()];
    for (int i = 0; i < results.length; i++) {
      Object item = Contents.item(items, i, itemType);
      results[i] = selector.position() == null || i == only ? throughBodies(row, item) : item;
    }
    return contents.rebuild(container, results);
  }

  private @Nullable Object throughBodies(InternalRow row, @Nullable Object item) {
    @Nullable Object[] argument = {item};
    Argument.Frame frame = new Argument.Frame(row, argument);
    for (Expression body : bodies()) {
      argument[0] = body.eval(frame);
    }
    return argument[0];
  }

  private Contents contents() {
    return new Contents(selector, source().dataType());
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    ExprCode value = code.evaluate(source());
    code.declare(result, dataType());
    if (selector.kind() == Selector.Kind.WHOLE) {
      Bodies.splittable(code, bodies(), () -> generateWhole(code, value, result));
    } else {
      code.line("if (!", value.isNull(), ") {");
      Bodies.splittable(code, bodies(), () -> generateLoop(code, value, result));
      code.line("}");
    }
    return code.finish(result, nullable());
  }

  private void generateWhole(Code code, ExprCode value, ExprCode result) {
    ExprCode item = Bodies.holder(code, before().dataType());
    code.assign(item, value);
    code.assign(result, generateBodies(code, item));
  }

  private void generateLoop(Code code, ExprCode value, ExprCode result) {
    DataType itemType = before().dataType();
    boolean all = selector.position() == null;
    String contents =
        code.field(Contents.class, "contents", code.reference(contents(), Contents.class));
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
    code.store(results, i, generateBodies(code, item), lastBody().dataType());
    code.line("}");
    code.line(result.isNull(), " = false;");
    String cast = "(" + CodeGenerator.javaType(dataType()) + ") ";
    code.line(result.value(), " = ", cast, contents, ".rebuild(", container, ", ", results, ");");
  }

  private ExprCode generateBodies(Code code, ExprCode item) {
    List<Code> pieces = new ArrayList<>();
    ExprCode current = item;
    for (Expression body : bodies()) {
      ExprCode next = Bodies.holder(code, body.dataType());
      Code piece = new Code(code.context());
      piece.assign(next, Bodies.evaluate(piece, body, List.of(current)));
      pieces.add(piece);
      current = next;
    }
    code.split(pieces);
    return current;
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return with(children.get(0), children.subList(1, children.size()));
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    return describe(source(), selector, bodies(), child);
  }

  /** Writes a loop as plans show it. */
  public static String describe(
      Expression source,
      Selector selector,
      List<Expression> bodies,
      Function<Expression, String> child) {
    String start = "edit_contents(" + child.apply(source) + ", " + selector + " := ";
    return bodies.stream().map(child).collect(Collectors.joining(", then ", start, ")"));
  }
}
